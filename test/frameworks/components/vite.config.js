import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';

// The frameworks' development builds, whose warnings fail the test.
process.env.NODE_ENV = 'development';

export default defineConfig({
  plugins: [svelte({ configFile: false })],
  define: {
    __VUE_OPTIONS_API__: true,
    __VUE_PROD_DEVTOOLS__: false,
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
  },
  build: { minify: false },
  resolve: { conditions: ['browser', 'module'] },
});
