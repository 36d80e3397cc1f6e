import { html } from 'lit';
import { icon, type Feature, type Field, type FormView } from '../../element/kit/index.js';
import { Drag } from './drag.js';
import { styles } from './styles.js';

const handle = ({ label }: Field, view: FormView): unknown =>
  html`<button
    type="button"
    part="button"
    class="icon-button"
    data-action="drag"
    title=${view.text('drag', { label })}
    aria-label=${view.text('drag', { label })}
    aria-describedby="drag-help"
  >
    ${icon('drag')}
  </button>`;

const feature: Feature = { styles, hooks: { handle }, attach: (host) => new Drag(host) };
export default feature;
