import { expect } from 'chai';
import { nativeInput } from '../../../test/support/controls.js';
import {
  itInChromium,
  protocol,
  setOnPage,
  showForm,
  showMarkup,
  textOf,
  until,
} from '../../../test/support/person.js';
import '../../locales/ar.js';
import '../../locales/de.js';

const schema = { properties: { name: { type: 'string', minLength: 3 }, size: { type: 'number' } } };
const submitText = (form) => textOf(form.all('[part~=submit]')[0]);

describe('languages', () => {
  it('follows the page as it changes, errors included', async () => {
    const form = await showForm({ schema });
    await form.type('/name', 'a');
    setOnPage('lang', 'de-AT');
    await until(() => submitText(form) === 'Absenden');
    expect(form.error('/name')).to.equal('Geben Sie mindestens 3 Zeichen ein');
    form.element.lang = 'en';
    await until(() => submitText(form) === 'Submit');
  });

  it('finds the language through a shadow root, and takes a locale that loads later', async () => {
    const form = await showForm(
      { schema },
      showMarkup('<div lang="fr"></div>').attachShadow({ mode: 'open' }),
    );
    expect(submitText(form)).to.equal('Submit');
    await import('../../locales/fr.js');
    await form.settled();
    expect(submitText(form)).to.equal('Envoyer');
  });

  it('takes own wording from an attribute', async () => {
    const form = await showForm({ schema, lang: 'de' });
    form.element.setAttribute('messages', '{"minLength":"Noch zu kurz ({limit})"}');
    await form.type('/name', 'a');
    expect([form.error('/name'), submitText(form)]).to.deep.equal(['Noch zu kurz (3)', 'Absenden']);
  });

  it('reads and writes a decimal comma, and refuses an ambiguous number', async () => {
    const form = await showForm({ schema, lang: 'de', data: { size: 0.25 } });
    expect(nativeInput(form.control('/size')).value).to.equal('0,25');
    await form.type('/size', '1,5');
    expect(form.element.data).to.deep.equal({ size: 1.5 });
    await form.type('/size', '1.500');
    expect(form.error('/size')).to.contain('mehrdeutig');
    expect((await form.submit()).type).to.equal('invalid');
  });

  it('lays Arabic out from the right, where the page does not say otherwise', async () => {
    const form = await showForm({ schema, uiSchema: { 'ui:columns': 2 }, lang: 'ar' });
    const left = (pointer: string) => form.field(pointer).getBoundingClientRect().left;
    expect([submitText(form), left('/name') > left('/size')]).to.deep.equal(['إرسال', true]);
    form.element.dir = 'ltr';
    await until(() => left('/name') < left('/size'));
  });

  it('steps a rating in the reading direction of Arabic', async () => {
    const rating = { type: 'integer', maximum: 5, 'ui:widget': 'rating' };
    const form = await showForm({ schema: { properties: { rating } }, data: { rating: 2 }, lang: 'ar' });
    await form.element.focusField('/rating');
    await form.press('ArrowLeft');
    expect(form.element.data).to.deep.equal({ rating: 3 });
  });
});

describe('an input method', () => {
  const compose = (text: string) =>
    protocol('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });

  for (const [pointer, steps, value] of [
    ['/name', ['n', 'に', 'にほん', '日本'], '日本'],
    ['/size', ['１', '１２', '１２'], 12],
  ] as const) {
    itInChromium(`composes ${value} undisturbed, while the page hands the data back`, async () => {
      const form = await showForm({ schema, validateOn: 'input' });
      form.element.addEventListener('data', ({ detail }) => (form.element.data = { ...detail.data }));
      let starts = 0;
      form.element.addEventListener('compositionstart', () => starts++);
      await form.element.focusField(pointer);
      for (const step of steps) await compose(step);
      // The Enter that confirms a candidate is not a submit.
      await protocol('Input.dispatchKeyEvent', {
        type: 'rawKeyDown',
        key: 'Enter',
        windowsVirtualKeyCode: 229,
      });
      await protocol('Input.insertText', { text: steps.at(-1) });
      await form.settled();
      expect([form.element.data[pointer.slice(1)], starts]).to.deep.equal([value, 1]);
      expect(form.events.filter(({ type }) => type !== 'data')).to.deep.equal([]);
    });
  }
});
