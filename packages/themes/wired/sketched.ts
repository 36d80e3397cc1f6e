import { css } from 'lit';
import { inside, type Inside } from '../shared/inner-control.js';

type Sketch = HTMLElement & { wiredRender(): void };

const styles = css`
  path {
    stroke-width: 1;
  }
  :host(wired-input) input,
  textarea {
    display: block;
    background: none;
    color: var(--_text);
  }
  :host(wired-input) input {
    block-size: calc(var(--_height) - 10px);
    padding-block: 0;
    text-align: var(--_align, start);
    padding-inline: calc(0.75rem + var(--_prefix, -0.25rem)) calc(0.5rem + var(--_extras, 0rem));
  }
  textarea {
    padding: 0.5rem;
    resize: vertical;
  }
  :is(input, textarea):focus-visible ~ #overlay path {
    stroke: var(--_accent);
    stroke-width: 2;
  }
  :host(:not(wired-input, wired-textarea)) svg {
    overflow: visible;
  }

  :host(wired-textarea) #overlay {
    inset: -2px 0 0 -2px;
  }

  /* The form draws the label, and the box is all that is left. */
  label > input {
    inline-size: 24px;
    block-size: 24px;
    margin: 0;
    cursor: inherit;
  }
  label > span {
    display: none;
  }
  [type='checkbox']:indeterminate ~ #overlay {
    background: linear-gradient(currentColor 0 0) center / 12px 2px no-repeat;
  }
  :host(wired-toggle) input {
    margin: 0;
  }
  .knob > path {
    fill: var(--_surface);
  }
  .knob.checked > path {
    fill: var(--_accent);
  }
`;

const watched = new WeakSet<Element>();

/** Some components pass no focus on, or draw only once, at the size that they have then. */
function complete(component: HTMLElement, inner: HTMLElement): void {
  if (watched.has(component)) return;
  watched.add(component);
  component.focus = (options) => inner.focus(options);
  if (component.matches('wired-textarea, wired-slider, wired-input'))
    new ResizeObserver(() => (component as Sketch).wiredRender()).observe(component);
}

/** Goes on each Wired component. */
export const sketched = (given: Inside): unknown =>
  inside({
    ...given,
    styles,
    after(component, inner) {
      complete(component, inner);
      given.after?.(component, inner);
    },
  });
