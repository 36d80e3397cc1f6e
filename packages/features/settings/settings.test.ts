import { expect } from 'chai';
import { axeViolations, setScheme } from '../../../test/support/axe.js';
import { isVisible, showForm, showMarkup, textOf, until } from '../../../test/support/person.js';
import '../../locales/de.js';
import { DATA, SCHEMA } from '../../../test/support/settings-sample.js';

const show = (more = {}, parent = undefined) =>
  showForm({ view: 'settings', defaults: 'hint', schema: SCHEMA, data: DATA, ...more }, parent);
const shown = (form) =>
  form
    .all('.leaf')
    .filter(isVisible)
    .map(({ dataset }) => dataset.pointer);
const hits = (form) => form.all('.hit-path > button').map(textOf);
const outline = (form) => form.all('[part~=outline] [role=treeitem]');
const wide = () => showMarkup('<div style="width: 780px; height: 400px; overflow: auto"></div>');

async function search(form, query) {
  const [box] = form.all('[part~=search]');
  box.focus();
  box.select();
  await form.keys(query);
}

describe('what is set comes first', () => {
  it('keeps the rest behind a button, where a field stays when it gets a value', async () => {
    const form = await show();
    expect(shown(form)).to.eql(['/name', '/port', '/secret']);
    await form.click(form.action('', 'more'));
    const all = shown(form);
    await form.type('/host', 'a');
    expect([shown(form), form.element.data]).to.eql([all, { ...DATA, host: 'a' }]);
    await form.click(form.action('', 'more'));
    expect(shown(form)).to.eql(['/name', '/port', '/host', '/secret']);
  });

  it('keeps a field that is emptied, and shows one that gets an error', async () => {
    const form = await show();
    await form.type('/port', '');
    form.element.extraErrors = [{ pointer: '/host', message: 'No host' }];
    await form.settled();
    expect([shown(form), form.error('/host')]).to.eql([['/name', '/port', '/host', '/secret'], 'No host']);
  });

  it('opens for focusField, find-in-page and printing', async () => {
    const form = await show();
    dispatchEvent(new Event('beforeprint'));
    expect(shown(form)).to.include.members(['/host', '/routes/1/path']);
    dispatchEvent(new Event('afterprint'));
    await form.settled();
    expect(shown(form)).to.have.length(3);
    const hidden = form.all('[hidden=until-found]').find(({ textContent }) => textContent.includes('Host'));
    hidden.dispatchEvent(new Event('beforematch'));
    await until(() => form.isShown('/host'));
    const other = await show();
    await other.element.focusField('/log/level');
    expect(other.focused).to.equal('/log/level');
  });

  it('resets a value to its named default, without writing that', async () => {
    const form = await show({ empty: 'null' });
    expect(textOf(form.action('/port', 'reset'))).to.equal('Reset Port. Default: 80');
    await form.click(form.action('/port', 'reset'));
    expect(form.element.data).not.to.have.property('port');
    expect([form.focused, form.control('/port').placeholder, form.action('/port', 'reset')]).to.eql([
      '/port',
      '80',
      null,
    ]);
    form.element.undo();
    expect(form.element.data).to.eql(DATA);
    const locked = await show({ readonly: true });
    expect(locked.all('[data-action=reset]')).to.eql([]);
  });

  it('goes back to the ordinary view', async () => {
    const form = await show();
    form.element.view = 'form';
    await form.settled();
    expect(shown(form)).to.include.members(['/host', '/routes/1/path']);
    expect(form.all('[part~=search], [data-action=fold], [data-action=more]')).to.eql([]);
  });
});

describe('the search', () => {
  it('ranks names over descriptions, marks the match and says the count', async () => {
    const form = await show();
    await search(form, 'port');
    expect(hits(form)).to.eql(['Port', 'Report', 'Host']);
    expect(form.all('.hit mark').map(textOf)).to.include('Port');
    expect(textOf(form.all('.settings [role=status]')[0])).to.equal('3 settings found');
    await form.press('Enter');
    expect([form.focused, form.heard('submit')]).to.eql(['/port', []]);
    await search(form, 'zzz');
    await form.press('Escape');
    expect(shown(form)).to.eql(['/name', '/port', '/secret']);
  });

  it('finds values in folded rows but no secret, and keeps a hit that is edited', async () => {
    const form = await show();
    await search(form, 'hunter');
    expect(hits(form)).to.eql([]);
    await search(form, 'cart');
    expect(hits(form)).to.eql(['Routes › shop › Path']);
    await form.type('/routes/1/path', 'x');
    expect([shown(form), form.element.data.routes[1].path]).to.eql([['/routes/1/path'], 'x']);
  });

  it('edits a value in a group that is absent and closed, and writes nothing before', async () => {
    const form = await show();
    await search(form, 'knob42');
    expect([hits(form), form.heard('data')]).to.eql([['Tuning › Knob42'], []]);
    await form.press('Enter');
    await form.keys('abc');
    expect(form.element.data).to.eql({ ...DATA, tuning: { knob42: 'abc' } });
  });

  it('says what would bring a field, and leads there', async () => {
    const form = await show();
    for (const [query, need] of [
      ['bucket', 'Appears when Kind of Storage is s3'],
      ['command', 'Appears when you add to Hooks'],
      ['certificate', 'Appears when Tls is Yes'],
    ]) {
      await search(form, query);
      expect(form.all('.hit-need').map(textOf)).to.eql([need]);
    }
    await form.click(form.all('[data-action=go]')[0]);
    await until(() => form.focused === '/tls');
    expect(form.element.data).to.eql(DATA);
  });

  it('looks into closed tabs, and not at hidden fields', async () => {
    const tabs = [
      { title: 'Main', fields: ['name'] },
      { title: 'Other', fields: ['*'] },
    ];
    const form = await show({ uiSchema: { 'ui:tabs': tabs, report: { 'ui:widget': 'hidden' } } });
    await search(form, 'port');
    expect([hits(form), shown(form)]).to.eql([
      ['Other › Port', 'Other › Host'],
      ['/port', '/host'],
    ]);
  });

  it('ends where definitions use themselves and each other', async () => {
    const names = [...'abcdefghijklmnop'];
    const links = Object.fromEntries(names.map((name) => [`to${name}`, { $ref: `#/$defs/${name}` }]));
    const $defs = Object.fromEntries(
      names.map((name) => [name, { properties: { [`own${name}`]: { type: 'string' }, ...links } }]),
    );
    const form = await show({ schema: { $ref: '#/$defs/a', $defs }, data: {} });
    await search(form, 'ownp');
    expect(hits(form)[0]).to.equal('Top › Ownp');
    form.all('[data-action=more-hits]')[0].focus();
    await form.press('Enter');
    await until(() => form.active === form.all('[data-action=go]')[6]);
  });

  it('gives way to the first error of a refused submit', async () => {
    const form = await show({ data: { port: 1 } });
    await search(form, 'level');
    await form.submit();
    await until(() => form.focused === '/name');
    expect(form.all('[part~=search]')[0].value).to.equal('');
  });
});

describe('the outline', () => {
  it('counts values and errors, jumps by keys, and follows the scroll', async () => {
    const box = wide();
    const form = await show({ data: { ...DATA, log: { level: 'loud' } } }, box);
    const lines = outline(form).map((item) =>
      [...item.children].map((part) => part.ariaLabel ?? textOf(part)).join(', '),
    );
    expect(lines).to.eql([
      'All settings, Errors: 1, Set: 8',
      'Log, Errors: 1, Set: 1',
      'Routes, Set: 4',
      'Storage',
      'Tuning',
    ]);
    const current = () => outline(form).findIndex((item) => item.ariaCurrent);
    outline(form)[0].focus();
    for (const key of ['End', 'ArrowUp', 'Enter']) await form.press(key);
    await until(() => form.focused === '/storage' && current() === 3);
    box.scrollTop += form.field('/log').getBoundingClientRect().top - box.getBoundingClientRect().top - 70;
    await until(() => current() === 1);
  });

  it('folds away on a phone, where nothing is wider than the screen', async () => {
    const box = showMarkup('<div style="width: 320px; overflow: auto"></div>');
    const form = await show({ lang: 'de' }, box);
    expect([isVisible(form.all('[part~=outline]')[0]), box.scrollWidth - box.clientWidth]).to.eql([false, 0]);
    await form.click(form.all('[data-action=outline]')[0]);
    expect(textOf(outline(form)[0])).to.match(/^Alle Einstellungen/);
    await form.click(outline(form).at(-1));
    await until(() => form.focused === '/tuning');
    expect([isVisible(form.all('[part~=outline]')[0]), box.scrollWidth - box.clientWidth]).to.eql([false, 0]);
  });
});

it('the settings view passes axe in the dark, with an error and with hits', async () => {
  setScheme('dark');
  const form = await show({ data: { ...DATA, log: { level: 'loud' } } }, wide());
  expect(await axeViolations(form.element)).to.eql([]);
  await search(form, 'o');
  expect(await axeViolations(form.element)).to.eql([]);
});
