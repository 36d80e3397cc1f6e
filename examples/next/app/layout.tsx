import type { ReactNode } from 'react';

export const metadata = { title: 'A form with Next.js', icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body style={{ maxWidth: '32rem', margin: '2rem auto', fontFamily: 'system-ui' }}>{children}</body>
    </html>
  );
}
