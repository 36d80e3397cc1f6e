import assert from 'node:assert/strict';
import { test } from 'node:test';
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { map } from 'lit/directives/map.js';
import { ref } from 'lit/directives/ref.js';
import { galleryForm } from '../../scripts/gallery-form.js';
import { cssProperties } from '../element/index.js';
import { renderForm } from './index.js';
import { write, writeWithin } from './writer.js';

test('each kind of binding is written as HTML has it', () => {
  // prettier-ignore
  const template = html`<input
      ${ref()} id="${1}-${'a'}" class="b ${''} ${'c'} ${''}" title=${nothing} lang=${undefined} hidden
      ?required=${true} ?disabled=${0} ?checked=${nothing} .value=${live('"<')} .other=${1} @input=${() => {}}
      style=${cssProperties({ color: 'red' })}
    /><b
      >${[0, null, false, nothing, '<&>']}${map([1, 2], (item) => html`<i>${item}</i>`)}</b
    >`;
  assert.equal(
    write(template).html,
    '<input id="1-a" class="b c" lang="" hidden required value="&quot;&lt;" style="color:red">' +
      '<b>0false&lt;&amp;&gt;<i>1</i><i>2</i></b>',
  );
});

test('a text area keeps its line breaks and indentation', () => {
  assert.equal(
    write(html`<textarea .value=${'\n  a</textarea>'} rows=${2}></textarea>`).html,
    '<textarea rows="2">\n\n  a&lt;/textarea&gt;</textarea>',
  );
});

test('a limit counts bytes', () => {
  const template = (text) => map(Array(2_000), () => html`<b>${text}</b>`);
  assert.equal(writeWithin(16_000, template('e')).html.length, 16_000);
  assert.equal(writeWithin(16_000, template('é')), undefined);
  assert.equal(writeWithin(100, template('e')), undefined);
});

test('nothing of a template is left in a form with every widget', async () => {
  for (const mode of ['edit', 'read'] as const) {
    const markup = await renderForm({ ...galleryForm, mode });
    assert.doesNotMatch(markup.split('</style>')[1], /[\uE000\uE001]|\s[.?@]\w+=|\[object |Symbol\(|=>/);
  }
});
