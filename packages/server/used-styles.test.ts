import assert from 'node:assert/strict';
import { test } from 'node:test';
import { renderForm } from './index.js';
import { StyleSheet } from './used-styles.js';

const MARKUP = '<p class="a b" part="x y" data-open style="color:var(--inline)"><details>';
const used = (css) => new StyleSheet(css).usedBy(MARKUP);

test('a selector goes only if it cannot match', () => {
  const staying = ['p.a > .b', '[part~=y]', '[data-open]', 'details[open]', 'p:not(.c)', ':is(.c, .a):hover'];
  staying.push(':host(.c)', '::slotted(.c)', 'p:nth-child(2n of .c, .a)', "[title='a,b{']", '.c\\:d', '*');
  for (const selector of staying) assert.equal(used(`${selector}, .c { top: 0 }`), `${selector}{top: 0;}`);
  for (const selector of [
    '.a .c',
    'b',
    "[part~='z']",
    '[data-shut]',
    ':is(.c, .d)',
    'p:has(> b)',
    'p::part(x)',
  ])
    assert.equal(used(`${selector} { top: 0 }`), '');
});

test('nested rules and conditions are read, and other at-rules kept whole', () => {
  assert.equal(used('@media print { .c { top: 0 } } .a { /* } */ .c { top: 0 } }'), '');
  assert.equal(used('.a, #b.c { > p { top: 0 } > b { top: 0 } }'), '.a,#b.c{> p{top: 0;}}');
  assert.equal(used('@keyframes k { from { top: 0 } }'), '@keyframes k{from{top: 0;}}');
  assert.equal(
    used('p { content: "};  </style>"; mask: url(a;b) }'),
    'p{content: "};  <\\/style>";mask: url(a;b);}',
  );
});

test('a custom property stays if something that stays reads it', () => {
  assert.equal(
    used(
      'p { --a: 1; --b: var(--a); --c: 2; --d: var(--c); --inline: 3; top: var(--b) } b { top: var(--d) }',
    ),
    'p{--a: 1;--b: var(--a);--inline: 3;top: var(--b);}',
  );
});

test('a form with one field is light', async () => {
  const { length } = await renderForm({ schema: { properties: { name: { type: 'string' } } } });
  assert.ok(length < 11_000, `${length} characters`);
});
