import { defineConfig } from 'vite';

export default defineConfig({
  build: { rolldownOptions: { input: 'src/client.ts', output: { entryFileNames: 'assets/client.js' } } },
});
