// Holds the CSS and JavaScript that reach a browser to the `browserslist` of package.json, by MDN's data.
import ts from 'typescript';
import { unsupportedIn } from './check.js';

const NODE_ONLY = /packages\/(cli\/(?!edit\/(page|markup))|files\/|server\/(?!styles))/;

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
const complaints = unsupportedIn(
  fileNames.filter((file) => !NODE_ONLY.test(file)),
  options,
);

if (complaints.length) {
  console.error(complaints.join('\n'));
  console.error(
    '\nUse `@supports` or `?.()`, or say in scripts/browser-support/optional.js why it can be missing.',
  );
  process.exitCode = 1;
}
