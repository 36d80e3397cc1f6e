import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { unsupportedIn } from '../scripts/browser-support/check.js';
import { minifyTemplates } from '../scripts/minify-templates.js';

const REFUSED: [code: string, complaint: string][] = [
  ['css`a { --line: light-dark(red, blue); }`', 'css.types.color.light-dark is not in chrome 120'],
  ['css`@supports not (color: light-dark(red, red)) { a { color: light-dark(red, blue); } }`', 'light-dark'],
  ['css`a { field-sizing: content; }`', 'css.properties.field-sizing'],
  ['css`a { text-wrap: pretty; }`', 'css.properties.text-wrap.pretty'],
  ['css`a { width: 2rcap; }`', 'css.types.length.rcap'],
  ['css`a:state(on) { color: red; }`', 'css.selectors.state'],
  ['css`@starting-style { a { opacity: 0; } }`', 'css.at-rules.starting-style'],
  ['css`${css``} a { b { color: red; } }`', 'css.selectors.nesting'],
  ['document.body.matches(":popover-open")', 'css.selectors.popover-open'],
  ['Object.groupBy([], String)', 'javascript.builtins.Object.groupBy'],
  ['new Set().union(new Set())', 'javascript.builtins.Set.union'],
  ['[1].values().map(String)', 'javascript.builtins.Iterator.map'],
  ['AbortSignal.any([])', 'api.AbortSignal.any_static'],
  ['document.body.checkVisibility()', 'api.Element.checkVisibility'],
  ['const { startViewTransition } = document', 'api.Document.startViewTransition'],
  ['requestIdleCallback(() => {})', 'api.Window.requestIdleCallback'],
  ['new Highlight()', 'api.Highlight'],
  ['/[a--b]/v.test("")', 'its syntax is too new'],
];

const ALLOWED = [
  'css`@supports (color: light-dark(red, red)) { a { color: light-dark(red, blue); } }`',
  'css`a { b:has(c) { color: color-mix(in srgb, red, blue); } }`',
  'document.body.checkVisibility?.()',
  '({ union: () => [1].toSorted() }).union()',
];

test('the check of the supported browsers refuses what one of them lacks, and nothing else', (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'browser-support-'));
  t.after(() => rmSync(folder, { recursive: true }));
  const samples = [...REFUSED.map(([code]) => code), ...ALLOWED];
  const files = samples.map((_, index) => join(folder, `sample-${index}.ts`));
  samples.forEach((code, index) => writeFileSync(files[index], `${code};\nexport {};`));
  const options = { target: ts.ScriptTarget.ES2022, lib: ['lib.esnext.d.ts', 'lib.dom.d.ts'], types: [] };
  const complaints = unsupportedIn(files, options);
  const about = (index: number) => complaints.filter((line) => line.includes(`sample-${index}.ts`)).join();
  assert.deepEqual(
    REFUSED.filter(([, complaint], index) => !about(index).includes(complaint)),
    [],
  );
  assert.deepEqual(ALLOWED.map((_, index) => about(REFUSED.length + index)).filter(Boolean), []);
});

test('the build writes out nested CSS, which Safari 16.4 cannot read', () => {
  assert.equal(minifyTemplates('css`a { > b { top: 0; } }`'), 'css`a>b{top:0}`');
});
