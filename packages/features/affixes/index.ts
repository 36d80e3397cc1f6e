import { html, nothing } from 'lit';
import { ref } from 'lit/directives/ref.js';
import {
  cssProperties,
  type Feature,
  type Field,
  type FormView,
  type TextField,
} from '../../element/kit/index.js';
import { styles } from './styles.js';

/** The slot at the start of a component, by the name of that at its end. */
const START: Readonly<Record<string, string | undefined>> = { suffix: 'prefix', end: 'start' };

const hasAffixes = (field: Field): field is TextField =>
  !!(field.ui.prefix || field.ui.suffix) &&
  /^(text|email|url|tel|password|number|updown)$/.test(field.widget);

/** Where a text lies over the input, the input's padding must be as wide as it. */
function makeRoom(entries: readonly ResizeObserverEntry[]): void {
  for (const { target, contentRect } of entries) {
    const name = target.matches('.prefix') ? '--_prefix-width' : '--_suffix-width';
    target.closest<HTMLElement>('.affixed')?.style.setProperty(name, `${contentRect.width}px`);
  }
}

const measured = new WeakSet<Element>();

/** An observer of its own ends with its element. */
function measure(element?: Element): void {
  if (!element || measured.has(element)) return;
  measured.add(element);
  new ResizeObserver(makeRoom).observe(element);
}

/** A guess, for a page without a script. */
const room = (name: string, text?: string): string | undefined =>
  text && `calc(var(--_${name}-width, ${text.length + 0.5}ch) + 0.375rem)`;

function control(field: Field, view: FormView): unknown {
  if (!hasAffixes(field)) return undefined;
  const { prefix, suffix } = field.ui;
  // As a note, they are part of the input's description for a screen reader.
  const hint = [prefix, suffix].filter(Boolean).join(' … ');
  return html`<div
    class="affixed"
    style=${cssProperties({ '--_prefix': room('prefix', prefix), '--_suffix': room('suffix', suffix) })}
  >
    ${view.theme.input({ ...field, hint }, view.context, view)}
  </div>`;
}

const affix = (name: string, text?: string, slot?: string): unknown =>
  text
    ? html`<span class="affix ${name}" slot=${slot ?? nothing} aria-hidden="true" ${ref(measure)}
        ><bdi>${text}</bdi></span
      >`
    : nothing;

function extras({ field, slot }: { field: TextField; slot?: string }, view: FormView): unknown {
  if (!hasAffixes(field)) return undefined;
  const { prefix, suffix, ...ui } = field.ui;
  const buttons = view.hook('extras', { field: { ...field, ui }, slot }) ?? nothing;
  return html`${affix('prefix', prefix, slot && START[slot])}${affix('suffix', suffix, slot)}${buttons}`;
}

const feature: Feature = { styles, hooks: { control, extras } };
export default feature;
