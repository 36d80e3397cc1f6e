import { transformSync } from 'esbuild';
import ts from 'typescript';
import { ESBUILD_TARGET } from './browser-support/oldest.js';

/** No template of ours has a line break that shows, so one space says the same as any indentation. */
const collapse = (markup) => markup.replace(/\n\s*/g, ' ');

/** A `css` template's text, small and with its nesting written out for old browsers. Nothing, unless it is plain. */
export function builtCss({ head, rawText, text }) {
  if (head || rawText?.includes('\\')) return undefined;
  const options = { loader: 'css', minifyWhitespace: true, charset: 'utf8', target: ESBUILD_TARGET };
  return transformSync(text, options).code.trim();
}

/** Shrinks the `html` and `css` templates of a module, which a user's minifier would leave as they are. */
export function minifyTemplates(code) {
  const source = ts.createSourceFile('module.js', code, ts.ScriptTarget.Latest);
  const edits = [];
  const visit = (node) => {
    if (ts.isTaggedTemplateExpression(node) && /^(html|css|svg)$/.test(node.tag.getText(source))) {
      const { template } = node;
      const parts = template.head
        ? [template.head, ...template.templateSpans.map(({ literal }) => literal)]
        : [template];
      const css = node.tag.getText(source) === 'css' ? builtCss(template) : undefined;
      for (const part of parts) {
        const text = css === undefined ? collapse(part.getText(source)) : `\`${css}\``;
        edits.push({ start: part.getStart(source), end: part.end, text });
      }
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return edits
    .sort((a, b) => b.start - a.start)
    .reduce((result, { start, end, text }) => result.slice(0, start) + text + result.slice(end), code);
}
