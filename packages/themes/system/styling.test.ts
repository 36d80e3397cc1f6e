import { expect } from 'chai';
import { axeViolations } from '../../../test/support/axe.js';
import { drive, showMarkup, showTag } from '../../../test/support/stage.js';
import { CONTAINERS, VALUES, withWidgets } from '../contract/samples.suite.js';
import './index.js';

const show = (properties: object) => showTag('jsf-system', properties);
const look = (element: Element) => {
  const { borderTopWidth, borderTopLeftRadius, paddingLeft, backgroundColor, appearance } =
    getComputedStyle(element);
  return { borderTopWidth, borderTopLeftRadius, paddingLeft, backgroundColor, appearance };
};

describe('<jsf-system>: class map', () => {
  it('gives each kind of element its classes', async () => {
    const kinds = ['textarea', 'select', 'checkbox', 'switch', 'range'];
    const classMap = Object.fromEntries(
      [...kinds, 'input', 'radio', 'submit'].map((kind) => [kind, `my-${kind} mine`]),
    );
    const form = await show({ ...withWidgets([...kinds, 'text', 'radio', 'rating']), classMap });
    for (const kind of kinds) expect(form.all(`.my-${kind}.mine`)).to.deep.equal([form.control(`/${kind}`)]);
    expect(form.all('.my-input')).to.deep.equal([form.control('/text')]);
    expect(form.all('.my-radio')).to.deep.equal([...form.control('/radio').querySelectorAll('input')]);
    expect(form.all('.my-submit')).to.deep.equal(form.all('[part~=submit]'));
  });

  it('follows new rows, and errors that come and go', async () => {
    const form = await show({ ...CONTAINERS, classMap: { input: 'box', invalid: 'bad', error: 'red' } });
    await form.add('/list');
    expect(form.control('/list/2').className).to.equal('native box');
    await form.submit();
    expect(form.all('.bad, .red')).to.deep.equal([form.control('/list/2'), form.part('/list/2', 'error')]);
    await form.type('/list/2', 'c');
    expect(form.all('.bad, .red')).to.deep.equal([]);
  });

  it('keeps its classes when the form rewrites an element’s own', async () => {
    const form = await show({ ...withWidgets(['select']), classMap: { field: 'spaced' } });
    await form.pick('/select', 'Red');
    expect([...form.field('/select').classList]).to.include.members(['spaced', 'with-clear']);
  });

  it('reaches fields that mount later', async () => {
    const properties = Object.fromEntries(
      Array.from({ length: 1000 }, (_, index) => [`f${index}`, { type: 'string' }]),
    );
    const form = await show({ schema: { properties }, classMap: { input: 'box' } });
    expect(form.field('/f999')).to.be.null;
    await form.element.focusField('/f999');
    expect(form.control('/f999').className).to.equal('native box');
  });

  it('is an attribute too, and takes back only the classes that it gave', async () => {
    const form = await drive(
      showMarkup(`<jsf-system schema='{"type":"string"}' class-map='{"field":"field spaced"}'></jsf-system>`),
    );
    expect(form.all('.field.spaced')).to.have.length(1);
    form.element.removeAttribute('class-map');
    await form.settled();
    expect([form.all('.field').length, form.all('.spaced').length]).to.deep.equal([1, 0]);
  });
});

describe('<jsf-system>: unstyled', () => {
  it('leaves inputs and buttons to the browser, and can go back', async () => {
    const plain = showMarkup('<div><input><select></select><textarea></textarea><button></button></div>');
    const form = await show({ ...withWidgets(['text', 'select', 'textarea']), unstyled: true });
    const looks = () => form.all('input, select, textarea, [part~=submit]').map(look);
    const ofBrowser = [...plain.children].map(look);
    expect(looks()).to.deep.equal(ofBrowser);
    form.element.unstyled = false;
    await form.settled();
    looks().forEach((own, index) => expect(own).not.to.deep.equal(ofBrowser[index]));
  });

  it('lets the weakest rule of a style sheet decide', async () => {
    const styleSheets = [':where(input) { padding-left: 3px }'];
    const form = await show({ ...withWidgets(['text']), unstyled: true, styleSheets });
    expect(look(form.control('/text')).paddingLeft).to.equal('3px');
  });

  it('has no axe-core violation', async () => {
    const form = await show({ ...withWidgets(), data: VALUES, unstyled: true });
    await form.element.focusField('/json');
    expect(await axeViolations(form.element)).to.deep.equal([]);
  });
});
