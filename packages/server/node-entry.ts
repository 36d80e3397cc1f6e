/** The package's main entry in Node, where the tag may be rendered by Lit's SSR. */
import './in-template.js';

export * from '../themes/shoelace/json-schema-form.js';
