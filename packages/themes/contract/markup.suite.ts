import { expect } from 'chai';
import { deepElements, textOf } from '../../../test/support/hooks.js';
import { showTag } from '../../../test/support/stage.js';
import { byName, complaints, NAMES, SAMPLES } from './samples.suite.js';

const MARKUP = '"><u class=planted>x</u>';

const planted = (form) => deepElements(form.element).filter((element) => element.matches('.planted'));

export function markup(tag: string) {
  it('keeps markup in any title, description, option, value or message as text', async () => {
    const options = { enum: [MARKUP, 'b'], enumDescriptions: [MARKUP, MARKUP] };
    const texts = { title: MARKUP, description: MARKUP, examples: [MARKUP] };
    const property = (name: string) => {
      const [schema] = SAMPLES[name];
      return {
        ...schema,
        ...texts,
        ...('enum' in schema && options),
        ...('items' in schema && { items: options }),
      };
    };
    const form = await showTag(tag, {
      schema: { title: MARKUP, description: MARKUP, properties: byName(property) },
      uiSchema: byName((name) => ({ 'ui:widget': name, 'ui:help': MARKUP, 'ui:placeholder': MARKUP })),
      data: byName((name) => ('items' in SAMPLES[name][0] ? [MARKUP] : MARKUP)),
      extraErrors: complaints(NAMES, MARKUP),
      messages: { submit: MARKUP },
    });
    await form.submit();
    // A select may make its options only now.
    for (const name of ['json', 'select', 'multiselect', 'search']) await form.element.focusField(`/${name}`);
    await form.press('ArrowDown');
    expect(planted(form)).to.deep.equal([]);
    expect(byName((name) => textOf(form.part(`/${name}`, 'label')))).to.deep.equal(byName(() => MARKUP));
    expect(form.summary()).to.contain(MARKUP);
  });

  it('keeps markup in a key, a branch, a hint or a diagnostic as text', async () => {
    const form = await showTag(tag, {
      schema: {
        properties: {
          pick: { oneOf: [{ title: MARKUP, type: 'string' }, { type: 'number' }] },
          hinted: { enum: [MARKUP], default: MARKUP },
        },
        additionalProperties: { type: 'array', items: { type: 'string' } },
      },
      uiSchema: { hinted: { 'ui:widget': 'radio' }, pick: { 'ui:widget': MARKUP } },
      data: { [MARKUP]: [MARKUP] },
      defaults: 'hint',
      debug: true,
    });
    await form.branch('/pick', 1);
    await form.branch('/pick', 0);
    expect(planted(form)).to.deep.equal([]);
    expect(form.isShown(`/${MARKUP.replace('/', '~1')}/0`)).to.be.true;
  });
}
