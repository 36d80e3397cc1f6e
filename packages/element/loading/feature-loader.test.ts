import { expect } from 'chai';
import { css, html } from 'lit';
import { showForm } from '../../../test/support/person.js';
import { showTag } from '../../../test/support/stage.js';
import { ShoelaceForm } from '../../themes/shoelace/element.js';
import { JsfSystem } from '../../themes/system/index.js';
import { lazyWidget, type Feature } from '../index.js';

const schema = { properties: { a: { type: 'string' }, n: { type: 'integer' } } };

describe('widgets on demand', () => {
  it('load when a form first needs them, and before it draws them', async () => {
    const form = await showForm({ schema });
    expect(customElements.get('sl-range')).to.equal(undefined);
    form.element.uiSchema = { n: { 'ui:widget': 'range' } };
    await form.element.updateComplete;
    expect(form.control('/n').shadowRoot.querySelector('[type=range]')).not.to.equal(null);
  });

  it('load for a field that comes in among others, which it pushes aside', async () => {
    const rate = { type: 'integer', 'ui:widget': 'rating' };
    const form = await showForm({
      schema: { ...schema, dependentSchemas: { a: { properties: { rate } } } },
      uiSchema: { 'ui:order': ['a', 'rate', '*'] },
    });
    await form.type('/a', 'x');
    expect(form.control('/rate').localName).to.equal('sl-rating');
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

  it("load late for a field that a page's widget hands over under another name", async () => {
    const widgets = { text: (field, _context, view) => view.control({ ...field, widget: 'file' }) };
    const form = await showForm({ schema, widgets });
    expect(form.control('/a').type).to.equal('file');
  });
});

describe("a feature in a tag's table", () => {
  const drawings = new Map<Element, number>();
  const framing: Feature = {
    styles: css`
      aside {
        color: rgb(1, 2, 3);
        background: rgb(1, 2, 3);
      }
    `,
    hooks: { form: (root, view) => html`<aside>${view.field(root)}</aside>` },
    attach: ({ element }) => ({ hostUpdated: () => drawings.set(element, (drawings.get(element) ?? 0) + 1) }),
  };
  const themeStyles = css`
    aside {
      background: rgb(4, 5, 6);
    }
  `;
  class Framed extends JsfSystem {
    static theme = { ...JsfSystem.theme, styles: [JsfSystem.theme.styles, themeStyles] };
    static features = {
      ...JsfSystem.features,
      framing: {
        load: async () => ({ default: framing }),
        form: ({ element }) => element.context === 'framed',
      },
    };
  }
  customElements.define('framed-form', Framed);

  it('draws the whole view while it is needed, with styles that the theme can override', async () => {
    const form = await showTag('framed-form', { schema, context: 'framed' });
    const { color, backgroundColor } = getComputedStyle(form.control('/a').closest('aside'));
    expect([color, backgroundColor]).to.deep.equal(['rgb(1, 2, 3)', 'rgb(4, 5, 6)']);
    form.element.context = undefined;
    await form.element.updateComplete;
    expect(form.control('/a').closest('aside')).to.equal(null);
  });

  it('is attached only to a form that needs it', async () => {
    const { element } = await showTag('framed-form', { schema });
    expect(drawings.has(element)).to.equal(false);
    element.context = 'framed';
    await element.updateComplete;
    expect(drawings.get(element)).to.equal(1);
  });

  it('leaves the controls of a form in place when that grows long', async () => {
    const list = (length: number) => ({ list: Array(length).fill('x') });
    const form = await showTag('framed-form', {
      schema: { properties: { list: { type: 'array', items: { type: 'string' } } } },
      data: list(62),
    });
    const first = form.control('/list/0');
    await form.add('/list');
    await form.type('/list/62', 'x');
    expect(form.control('/list/0')).to.equal(first);
    expect(form.element.data).to.deep.equal(list(63));
  });
});
