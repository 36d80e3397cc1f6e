import { expect } from 'chai';
import { showForm } from '../../../test/support/person.js';
import { showTag } from '../../../test/support/stage.js';
import { ShoelaceForm } from '../../themes/shoelace/element.js';
import { lazyWidget } from '../index.js';

const schema = { properties: { a: { type: 'string' }, n: { type: 'integer' } } };

describe('widgets on demand', () => {
  it('load when a form first needs them, and before it draws them', async () => {
    const form = await showForm({ schema });
    expect(customElements.get('sl-range')).to.equal(undefined);
    form.element.uiSchema = { n: { 'ui:widget': 'range' } };
    await form.element.updateComplete;
    expect(form.control('/n').shadowRoot.querySelector('[type=range]')).not.to.equal(null);
  });

  it('give way to a plain control when they fail to load', async () => {
    class Offline extends ShoelaceForm {
      static theme = {
        ...ShoelaceForm.theme,
        rating: lazyWidget(() => Promise.reject(new Error('offline')), ShoelaceForm.theme.input),
      };
    }
    customElements.define('offline-form', Offline);
    const form = await showTag('offline-form', { schema, uiSchema: { n: { 'ui:widget': 'rating' } } });
    await form.type('/n', '4');
    expect(form.element.data).to.deep.equal({ n: 4 });
  });
});
