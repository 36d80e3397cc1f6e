import { expect } from 'chai';
import { axeViolations, setScheme } from '../../../test/support/axe.js';
import { accessibilityTree, itInChromium } from '../../../test/support/protocol.js';
import { showTag } from '../../../test/support/stage.js';
import { byName, complaints, CONTAINERS, NAMES, VALUES, withWidgets } from './samples.suite.js';

const NO_CONTROL = /^(StaticText|LabelText|Legend|generic|listbox)$/;

/** ARIA has no required state for these roles, or Chromium reports none. */
const NEVER_REQUIRED = /^(range|rating|checkboxes|file|date|time|datetime|checkbox|switch)$/;

export function accessibility(tag: string) {
  async function showAll(more: object) {
    const form = await showTag(tag, { ...withWidgets(), ...more });
    await form.element.focusField('/json');
    await form.settled();
    return form;
  }

  /** What a screen reader meets first under each widget's label. */
  async function controls() {
    const tree = await accessibilityTree();
    const isControl = (name: string) => (node) => node.name === `The ${name}` && !NO_CONTROL.test(node.role);
    const isList = (name: string) => (node) => node.name === `The ${name}` && node.role === 'listbox';
    return byName((name) => tree.find(isControl(name)) ?? tree.find(isList(name)));
  }

  itInChromium('names and describes every control, and calls none invalid too early', async () => {
    await showAll(withWidgets(NAMES, { required: NAMES.filter((name) => name !== 'checkboxes') }));
    const found = await controls();
    expect(byName((name) => found[name]?.description)).to.deep.equal(byName((name) => `About ${name}.`));
    expect(NAMES.filter((name) => found[name].invalid)).to.deep.equal([]);
  });

  itInChromium('says which controls are required', async () => {
    const names = NAMES.filter((name) => !NEVER_REQUIRED.test(name));
    const form = await showAll({});
    const required = () => names.filter((name) => isRequired(form.control(`/${name}`)));
    expect(required()).to.deep.equal([]);
    form.element.schema = withWidgets(NAMES, { required: names }).schema;
    await form.element.focusField('/json');
    await form.settled();
    expect(required()).to.deep.equal(names);
    expect((await controls()).text.required).to.be.true;
  });

  itInChromium('marks a control with an error as invalid, and reads the error with it', async () => {
    await showAll({ data: VALUES, extraErrors: complaints() });
    const found = await controls();
    expect(NAMES.filter((name) => !found[name].description.includes('Not this.'))).to.deep.equal([]);
    // A group has no invalid state; its boxes have.
    expect(NAMES.filter((name) => !found[name].invalid && found[name].role !== 'group')).to.deep.equal([]);
  });

  itInChromium('names groups, choosers, keys and buttons', async () => {
    await showTag(tag, CONTAINERS);
    const tree = await accessibilityTree();
    const named = (role: RegExp) => tree.filter((node) => role.test(node.role)).map(({ name }) => name);
    expect(named(/^group$/)).to.include.members(['Order', 'List', 'Map', 'Pay']);
    expect(named(/^button$/)).to.include.members([
      'Add to List',
      'Remove List 1',
      'Move List 2 up',
      'Submit',
    ]);
    expect(named(/^combobox$/)).to.include('Kind of Pay');
    expect(named(/^(textbox|button|combobox)$/)).not.to.include('');
  });

  for (const scheme of ['light', 'dark'] as const) {
    it(`has no axe-core violation on a ${scheme} page, with errors shown`, async () => {
      setScheme(scheme);
      const { schema, uiSchema } = withWidgets();
      const form = await showAll({
        schema: {
          ...CONTAINERS.schema,
          properties: { ...CONTAINERS.schema.properties, ...schema.properties },
        },
        uiSchema: { ...uiSchema, ...CONTAINERS.uiSchema },
        data: { ...VALUES, ...CONTAINERS.data, list: ['a', ''] },
        extraErrors: complaints(),
      });
      await form.submit();
      expect(form.summary()).not.to.equal('');
      expect(await axeViolations(form.element)).to.deep.equal([]);
    });
  }
}

/** Chromium's tree leaves this state out for some roles that have it, so the markup is asked. */
function isRequired(control: Element): boolean {
  const inside = [...(control.shadowRoot?.children ?? []), ...control.children];
  return control.matches(':required, [aria-required=true]') || inside.some(isRequired);
}
