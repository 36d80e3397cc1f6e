// The page's side of the leak test.
import '../../packages/themes/shoelace/json-schema-form.js';

const text = { type: 'string' };
const small = { properties: { text, choice: { enum: [1, 2] } } };
const big = {
  properties: {
    ...small.properties,
    list: { type: 'array', items: text, default: ['a', 'b'] },
    ...Object.fromEntries(Array.from({ length: 400 }, (_, index) => [`f${index}`, text])),
  },
};

/** Mounts and removes forms. Each hundredth is big, and goes in the middle of a drag, with a list open. */
export async function churn(count: number) {
  for (let index = 0; index < count; index++) {
    const schema = index % 100 ? small : big;
    const form = Object.assign(document.createElement('json-schema-form'), { schema });
    document.body.append(form);
    await form.updateComplete;
    if (schema === big) {
      await form.shadowRoot.querySelector('sl-select').show();
      const handle = form.shadowRoot.querySelector('[data-action=drag]');
      handle.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));
    }
    form.remove();
  }
}
