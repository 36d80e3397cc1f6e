import { transformSync } from 'esbuild';
import ts from 'typescript';

/** No template of ours has a line break that shows, so one space says the same as any indentation. */
const collapse = (markup) => markup.replace(/\n\s*/g, ' ');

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
      const isPlainCss =
        node.tag.getText(source) === 'css' && !template.head && !template.rawText?.includes('\\');
      for (const part of parts) {
        const text = isPlainCss
          ? `\`${transformSync(part.text, { loader: 'css', minifyWhitespace: true, charset: 'utf8' }).code.trim()}\``
          : collapse(part.getText(source));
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
