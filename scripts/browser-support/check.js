import { relative } from 'node:path';
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { builtCss } from '../minify-templates.js';
import { apiNamed } from './apis.js';
import { cssFeatures, functionsIn, selectorsIn } from './css.js';
import { lacking } from './data.js';
import { ESBUILD_TARGET } from './oldest.js';
import { isOptional } from './optional.js';

const isCss = (node) => ts.isTaggedTemplateExpression(node) && node.tag.getText() === 'css';

/** A template as it is published. What is put into one is checked where it is written. */
function cssOf({ template }) {
  if (!template.head) return builtCss(template) ?? template.text;
  const texts = [template.head, ...template.templateSpans.map(({ literal }) => literal)];
  return texts.map(({ text }) => text).join('');
}

function featuresAt(node, program) {
  if (isCss(node)) return cssFeatures(cssOf(node));
  if (ts.isIdentifier(node)) return [{ feature: apiNamed(node, program) }].filter(({ feature }) => feature);
  if (!ts.isStringLiteral(node) && !ts.isTemplateLiteralToken(node)) return [];
  // Selectors and colours in plain strings
  const colours = functionsIn(node.text).filter((feature) => feature.startsWith('css.types.color.'));
  return [...colours, ...selectorsIn(node.text)].map((feature) => ({ feature }));
}

/** Whether the published script has syntax that would have to be rewritten for one of the browsers. */
function hasNewSyntax({ text }, { target }) {
  const script = ts.transpile(text, { target, module: ts.ModuleKind.ESNext });
  // Every browser of the list has these. esbuild rewrites them for faults in rare cases.
  const supported = { destructuring: true, 'regexp-unicode-property-escapes': true };
  const written = (to) => transformSync(script, { target: to, supported }).code;
  return written(ESBUILD_TARGET) !== written('esnext');
}

/** What the files use that a supported browser lacks, a line for each. */
export function unsupportedIn(files, options) {
  const program = ts.createProgram(files, options);
  program.getTypeChecker();
  const complaints = new Set();
  for (const source of files.map((file) => program.getSourceFile(file))) {
    const file = relative('.', source.fileName).replaceAll('\\', '/');
    if (hasNewSyntax(source, options))
      complaints.add(`${file}: its syntax is too new for ${ESBUILD_TARGET.join(', ')}`);
    const visit = (node) => {
      if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return;
      for (const { feature, prefix } of featuresAt(node, program)) {
        const browsers = lacking(feature, prefix);
        if (!browsers.length || isOptional(feature, file)) continue;
        const { line } = source.getLineAndCharacterOfPosition(node.getStart());
        complaints.add(`${file}:${line + 1}: ${feature} is not in ${browsers.join(', ')}`);
      }
      if (!isCss(node)) ts.forEachChild(node, visit);
    };
    visit(source);
  }
  return [...complaints];
}
