import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';

// The frameworks' development builds, whose warnings fail the test.
process.env.NODE_ENV = 'development';

export default defineConfig({ plugins: [svelte({ configFile: false })], build: { minify: false }, resolve: { conditions: ['browser', 'module'] } });
