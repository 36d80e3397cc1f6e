import { css } from 'lit';

export const fieldStyles = css`
  :host {
    display: block;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }
  form {
    --_gap: var(--jsf-gap, 1.25rem);
    --_accent: var(--jsf-accent, color-mix(in srgb, #2563eb 65%, CanvasText));
    --_on-accent: Canvas;
    --_danger: var(--jsf-danger, color-mix(in srgb, #dc2626 65%, CanvasText));
    --_muted: color-mix(in srgb, CanvasText 70%, Canvas);
    --_line: var(--jsf-border, #8886);
    /* The outline of a control, which needs a contrast of 3 to 1 on a light and on a dark page */
    --_edge: var(--jsf-border, #85858f);
    --_surface: Canvas;
    --_tint: color-mix(in srgb, CanvasText 6%, Canvas);
    --_round: var(--jsf-radius, 0.375rem);
    --_ring: 2px solid var(--_accent);
    --_height: 2.5rem;
    position: relative;
    margin: 0;
    line-height: 1.4;
    overflow-wrap: anywhere;
  }
  @supports (color: light-dark(red, red)) {
    form {
      --_accent: var(--jsf-accent, light-dark(#1d4ed8, #93b4fd));
      --_danger: var(--jsf-danger, light-dark(#b91c1c, #fca5a5));
      --_muted: light-dark(#52525b, #b4b4bc);
      --_line: var(--jsf-border, light-dark(#b9b9c2, #5b5b66));
    }
  }
  /* Backgrounds go, and icons are not recoloured by the browser. */
  @media (forced-colors: active) {
    form {
      --_on-accent: CanvasText !important;
      --_muted: CanvasText !important;
    }
  }
  :focus-visible:where(button, a, summary, [tabindex='0']:not([role])) {
    outline: var(--_ring);
    outline-offset: 1px;
  }
  a {
    color: var(--_accent);
  }
  code,
  pre {
    font-family: ui-monospace, monospace;
    font-size: 0.9em;
    white-space: pre-wrap;
  }
  fieldset {
    min-inline-size: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    padding: 0;
  }
  .unseen {
    position: absolute;
    inline-size: 1px;
    block-size: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }

  .field {
    position: relative;
    min-inline-size: 0;
    scroll-margin-block: 2rem;
  }
  :is(.fields, .field-box) > :where(:not(:first-child)) {
    margin-block-start: var(--_gap);
  }
  :is(.fields, .field-box) > :is(.row, .to-row) + :is(.row, .from-row) {
    margin-block-start: calc(var(--_gap) / 2);
  }

  .label {
    display: inline-block;
    margin-block-end: 0.25rem;
    font-weight: 500;
    font-size: 0.9375em;
  }
  .field.with-clear > :is(.heading, .content) :is(legend, [slot='label'], label) > .label {
    padding-inline-end: 1.75rem;
  }
  .mark {
    color: var(--_danger);
  }
  .mark.later {
    color: var(--_muted);
  }
  .notes {
    color: var(--_muted);
    font-size: 0.875rem;
  }
  .frame > .notes,
  .own > .notes,
  .leaf fieldset > .notes {
    margin-block-start: 0.25rem;
  }
  .own > label {
    display: block;
  }
  .prose {
    white-space: pre-line;
  }
  .notes [dir='auto'],
  .value {
    text-align: match-parent;
  }
  [part~='error'] {
    color: var(--_danger);
    font-weight: 500;
  }

  /* Groups */
  :is(.group > .content > fieldset, .section > fieldset) > legend > .label,
  .group > .heading > .label,
  summary > .label,
  .section-text > .label {
    margin-block: 0 0.375rem;
    font-size: 1.0625em;
    font-weight: 600;
  }
  form > .group > .content > fieldset > legend > .label,
  form > .group > .heading > .label {
    font-size: 1.375em;
  }
  .group > .content > fieldset > .notes,
  details > fieldset > .notes {
    margin-block-end: 0.75rem;
  }
  .field
    .group:not(.row, [data-widget='array'], [data-widget='table'], [data-widget='list'])
    > .content
    > fieldset
    > :is(.fields, .measured),
  .section-group > fieldset > :is(.fields, .measured),
  details > fieldset {
    margin-block-start: 0.25rem;
    padding-inline-start: min(1rem, 3vw);
    border-inline-start: 2px solid var(--_line);
  }
  :is(.fields, .measured, .list-detail, .on-paper) + [data-action='add'] {
    margin-block-start: 0.75rem;
  }
  summary {
    cursor: pointer;
  }
  :is([data-widget='checkbox'], [data-widget='switch']) [data-answer]::after {
    content: ': ' attr(data-answer) / '';
    color: var(--_accent);
  }

  .row.group > .content {
    order: 1;
  }
  [data-widget='none'] {
    min-block-size: 1.5rem;
  }
  [data-action='zone'] {
    margin-block-start: 0.25rem;
  }

  /* A chooser stands beside a single control, and a row's parts stand in one line while there is room. */
  .row,
  .leaf.choosing {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem;
    align-items: flex-start;
  }
  :is(.row, .leaf) > .content {
    flex: 3 1 7rem;
    min-inline-size: 0;
  }
  .leaf > .heading {
    flex-basis: 100%;
    margin-block-end: -0.25rem;
  }
  .row:is([data-widget='checkbox'], [data-widget='switch']) > .content,
  .choosing:is([data-widget='checkbox'], [data-widget='switch']) > .content {
    padding-block-start: 0.5rem;
  }
  .tools {
    position: absolute;
    inset-block-start: -0.125rem;
    inset-inline-end: 0;
    z-index: 1;
    display: flex;
    --_size: 1.5rem;
  }
  .tools > .button {
    min-block-size: 1.75rem;
    border-color: transparent;
    background: none;
    color: var(--_muted);
  }
  .group.with-clear > .content > fieldset > legend {
    padding-inline-end: 4rem;
  }
  /* A group's Clear follows its name. Without anchors it stands at the end of that line. */
  .group.with-clear:not(.unlabelled) {
    anchor-scope: --name;
    > .heading > .label,
    > .content > fieldset > legend > .label {
      anchor-name: --name;
    }
    > .tools {
      inset-inline-start: anchor(--name end);
      inline-size: max-content;
    }
  }
  /* Without a label to stand beside, Clear takes its room from the first control. */
  .leaf.unlabelled {
    padding-inline-end: 1.75rem;
  }
  .unlabelled:is(.choosing, .leaf:not([data-widget='checkbox'], [data-widget='switch'])) > .tools {
    inset-block-start: 0.375rem;
  }

  /* The form's own parts */
  [part~='diagnostic'],
  [part~='summary'] {
    margin-block: 0 0.75rem;
    padding: 0.75rem 1rem;
    font-size: 0.875rem;
    border-inline-start: 4px solid var(--_danger);
    border-radius: var(--_round);
    background: color-mix(in srgb, var(--_danger) 7%, transparent);
  }
  [part~='diagnostic'] {
    flex-basis: 100%;
    border-color: #d97706;
    background: #d977061a;
  }
  [part~='summary'] {
    margin-block: var(--_gap) 0;
  }
  [part~='summary'] ul {
    margin: 0.25rem 0 0;
    padding-inline-start: 1.25rem;
  }
  [part~='summary'] a {
    display: block;
    inline-size: fit-content;
    padding-block: 0.15rem;
    color: var(--_danger);
  }
  [part~='actions'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0.75rem;
    align-items: center;
  }
  [part~='submit'],
  ::slotted([slot='actions']),
  [part~='debug'] {
    margin-block-start: calc(1.25 * var(--_gap));
  }
  [part~='loading'] {
    color: var(--_muted);
  }
  [part~='debug'] pre {
    padding: 0.75rem;
    border-radius: var(--_round);
    background: var(--_tint);
  }
  @media print {
    /* A design system's tick is white on a background, which a printer would leave out. */
    .leaf {
      -webkit-print-color-adjust: exact;
      print-color-adjust: exact;
      break-inside: avoid;
    }
    details::details-content {
      content-visibility: visible;
    }
    .tools,
    .other-kinds,
    .button {
      display: none !important;
    }
  }
`;
