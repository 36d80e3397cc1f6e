import { css, html } from 'lit';
import { live } from 'lit/directives/live.js';
import { framed, sliderOf, type Theme } from '../../element/index.js';
import { applyStyle, inside } from '../shared/inner-control.js';
import { withReadout } from '../shared/slider.js';
import { bare } from './text.js';

const styles = css`
  ${bare}
  .cds--slider-container {
    inline-size: 100%;
  }
  .cds--slider {
    min-inline-size: 0 !important;
  }
`;

function mend(_slider: HTMLElement, thumb: HTMLElement): void {
  // The track would take the focus that is meant for its thumb.
  thumb.closest('.cds--slider')?.removeAttribute('tabindex');
  applyStyle(thumb.parentElement);
}

export const range: Theme['range'] = (field, _context, view) => {
  const { min, max, step, position } = sliderOf(field);
  // Carbon's own keys stick at some fractions (0.7 + 0.1), scroll the page, and lack Home, End and the page keys.
  const onKey = (event: KeyboardEvent): void => {
    const at = Math.round((position - min) / step);
    const last = Math.floor(+((max - min) / step).toPrecision(12));
    const [up, down] = [at + 1, at - 1];
    const page = Math.ceil(last / 10);
    const arrows = { ArrowUp: up, ArrowRight: up, ArrowDown: down, ArrowLeft: down };
    const to = { ...arrows, PageUp: at + page, PageDown: at - page, Home: 0, End: last }[event.key];
    if (to === undefined || field.disabled || field.readonly) return;
    event.preventDefault();
    event.stopPropagation();
    field.set(+(min + Math.max(0, Math.min(last, to)) * step).toFixed(12));
  };
  const control = html`<cds-slider
    part="control"
    id=${field.id}
    dir="ltr"
    min=${min}
    max=${max}
    step=${step}
    ?disabled=${field.disabled}
    .isValid=${true}
    .value=${live(position)}
    ${inside({
      field,
      selector: '#thumb',
      attributes: { tabindex: !field.disabled && 0, 'aria-disabled': field.disabled && 'true' },
      styles,
      after: mend,
    })}
    @keydown=${{ capture: true, handleEvent: onKey }}
    @cds-slider-changed=${({ detail }: CustomEvent<{ value: number }>) => field.set(detail.value)}
  ></cds-slider>`;
  return framed(field, view, withReadout(field, control));
};
