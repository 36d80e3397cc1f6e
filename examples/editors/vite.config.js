import { fileURLToPath } from 'node:url';

// In this repository the library is its source. In your project, install `lit-schema-form` and `lit` instead.
const library = new URL('../../packages/themes/shoelace/json-schema-form.ts', import.meta.url);

export default { resolve: { alias: { 'lit-schema-form': fileURLToPath(library) } } };
