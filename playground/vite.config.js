import { existsSync } from 'node:fs';
import { join } from 'node:path';

const CARBON = join(import.meta.dirname, '../packages/themes/carbon');

/** Carbon has an install of its own. Without it, its theme is an empty module that the page never asks for. */
const withoutCarbon = {
  name: 'without-carbon',
  enforce: 'pre',
  resolveId: (id) => (id.endsWith('/themes/carbon/index.ts') ? '\0without-carbon' : undefined),
  load: (id) => (id === '\0without-carbon' ? 'export {};' : undefined),
};

export default ({ mode }) => {
  const hasCarbon = mode !== 'no-carbon' && existsSync(join(CARBON, 'node_modules/@carbon/web-components'));
  return {
    base: './',
    define: { HAS_CARBON: hasCarbon },
    plugins: hasCarbon ? [] : [withoutCarbon],
    // Carbon and Wired each bring a Lit of their own.
    resolve: { dedupe: ['lit', 'lit-html', 'lit-element', '@lit/reactive-element'] },
    server: { fs: { allow: [join(import.meta.dirname, '..')] } },
    worker: { format: 'es' },
    build: { target: 'es2022', reportCompressedSize: false, chunkSizeWarningLimit: 1000 },
  };
};
