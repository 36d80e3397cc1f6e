import { css } from 'lit';

const frame = css`
  .settings {
    --_top: var(--jsf-sticky-top, 0px);
    --_bar: calc(var(--_height) + 1rem);
    container: settings / inline-size;
    contain-intrinsic-inline-size: 40rem;
    display: flow-root;
  }
  .settings-bar {
    position: sticky;
    inset-block-start: var(--_top);
    z-index: 3;
    display: flex;
    gap: 0.5rem;
    block-size: var(--_bar);
    padding-block: 0.5rem;
    background: var(--jsf-sticky-background, Canvas);
  }
  .settings-bar.is-absent {
    position: static;
  }
  .settings-box {
    display: flex;
    flex: 1;
    align-items: center;
    min-inline-size: 0;
    border: 1px solid var(--_edge);
    border-radius: var(--_round);
  }
  .settings-box:focus-within {
    outline: var(--_ring);
    outline-offset: -2px;
  }
  [part~='search'] {
    flex: 1;
    align-self: stretch;
    min-inline-size: 5rem;
    margin: 0;
    padding-inline: 1rem 0.5rem;
    border: 0;
    outline: 0;
    background: none;
    color: inherit;
    font: inherit;
  }
  [part~='search']::placeholder {
    color: var(--_muted);
  }
  .settings-box > [role='status'] {
    padding-inline-end: 0.75rem;
    color: var(--_muted);
    font-size: 0.8125rem;
    line-height: 1.1;
  }
  .settings-body {
    --_gap: var(--jsf-gap, 0.875rem);
    isolation: isolate;
    padding-block-start: 0.5rem;
    padding-inline-start: 0.75rem;
  }
  .settings-body :is(.field, .section, button, summary, a, [part~='control']) {
    scroll-margin-block-start: calc(var(--_top) + var(--_bar) + 0.75rem);
  }
  .settings-body > .group > .content > fieldset > legend > .label,
  .settings-body > .group > .heading > .label {
    font-size: 1.375em;
  }
  @media print {
    .settings-bar,
    .settings > [part~='outline'],
    .more,
    [data-action='reset'] > :first-child {
      display: none !important;
    }
  }
`;

const outline = css`
  [part~='outline'] {
    position: sticky;
    inset-block-start: calc(var(--_top) + var(--_bar));
    z-index: 2;
    display: none;
    max-block-size: 60vh;
    overflow: auto;
    padding-block: 0.5rem;
    background: var(--jsf-sticky-background, Canvas);
    scrollbar-width: thin;
  }
  [part~='outline'].is-unfolded {
    display: block;
    border-block-end: 1px solid var(--_line);
  }
  [role='treeitem'] {
    display: flex;
    gap: 0.375rem;
    align-items: center;
    inline-size: 100%;
    min-block-size: 1.875rem;
    padding: 0.125rem 0.5rem;
    border: 0;
    border-radius: var(--_round);
    background: none;
    color: inherit;
    font: inherit;
    font-size: 0.875rem;
    text-align: start;
    cursor: pointer;
    &[aria-level='2'] {
      padding-inline-start: 1.25rem;
    }
    &[aria-level='3'] {
      padding-inline-start: 2rem;
    }
    &.is-empty {
      color: var(--_muted);
    }
    &:hover,
    &[aria-current] {
      background: var(--_tint);
    }
    &[aria-current] {
      font-weight: 600;
    }
    &:focus-visible {
      outline-offset: -2px;
    }
    > .name {
      flex: 1;
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
    > .count {
      color: var(--_muted);
      font-size: 0.75rem;
      white-space: nowrap;
    }
    > .errors {
      padding-inline: 0.4rem;
      border: 1px solid;
      border-radius: 1rem;
      color: var(--_danger);
      font-weight: 600;
    }
  }
  @media screen {
    @container settings (min-width: 48rem) {
      .settings > [part~='outline'] {
        float: inline-start;
        display: block;
        inline-size: 13rem;
        max-block-size: calc(100vh - var(--_top) - var(--_bar));
        border: 0;
        background: none;
      }
      .settings-body {
        margin-inline-start: 14rem;
      }
      .settings-bar > [data-action='outline'] {
        display: none;
      }
    }
  }
`;

const values = css`
  .fields + .unset,
  .measured + .unset,
  .unset > :is(.fields, .measured),
  .unset + [data-action='add'] {
    margin-block-start: 0.75rem;
  }
  .more {
    display: flex;
    gap: 0.375rem;
    align-items: center;
    inline-size: 100%;
    min-block-size: 2rem;
    padding: 0;
    border: 0;
    background: none;
    color: var(--_accent);
    font: inherit;
    font-size: 0.875rem;
    font-weight: 500;
    text-align: start;
    white-space: nowrap;
    cursor: pointer;
  }
  :is(.more[aria-expanded='true'], [open] > .more) > .icon {
    rotate: 180deg;
  }
  .more > .preview {
    flex: 1;
    overflow: hidden;
    contain: inline-size;
    color: var(--_muted);
    font-weight: 400;
    text-overflow: ellipsis;
  }
  .field .group:not(.row, [data-widget='array']) > .content > fieldset > .unset {
    margin-block-start: 0;
    padding-inline-start: min(1rem, 3vw);
    border-inline-start: 2px solid var(--_line);
    &:is(.fields + *) {
      padding-block-start: 0.5rem;
    }
  }

  .is-set {
    flex-basis: 100%;
    color: var(--_muted);
    font-size: 0.8125rem;
  }
  .leaf > .is-set::before {
    content: '';
    position: absolute;
    inset-block: 0.125rem;
    inset-inline-start: -0.5rem;
    border-inline-start: 3px solid var(--_accent);
  }
  [data-action='reset'] {
    position: relative;
    display: flex;
    gap: 0 0.5rem;
    align-items: center;
    max-inline-size: 100%;
    min-block-size: 1.5rem;
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
    white-space: nowrap;
    cursor: pointer;
    > :first-child {
      color: var(--_accent);
    }
    &:hover > :first-child {
      text-decoration: underline;
    }
  }
  .preset {
    display: block;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .retired {
    padding-inline: 0.4rem;
    border: 1px solid var(--_line);
    border-radius: 1rem;
    font-size: 0.75rem;
  }
  .table .is-set {
    display: none;
  }
  /* With room, a setting is one line: its name, its control, and in a margin its default and Reset. */
  @container settings (min-width: 56rem) {
    .settings-body {
      --_gap: var(--jsf-gap, 0.625rem);
      --_names: var(--jsf-label-width, min(14rem, 17cqi));
    }
    .settings-body .leaf:not(.label-top, .measured *) > .content {
      --_inset: 0;
      --_label-display: grid;
      --_label-grid: var(--_names) minmax(0, 1fr);
    }
    .settings-body .leaf.choosing:not(.row, .measured *) > .heading {
      flex: 0 0 calc(var(--_names) + 0.5rem);
      padding-block-start: 0.5rem;
    }
    .settings-body .leaf.with-clear:not(.measured *) > :is(.tools, .other-kinds) {
      inset-block-start: 0;
      inset-inline-end: -1.625rem;
    }
    .settings-body .leaf:not(.row, .choosing, .measured *) > .other-kinds {
      inset-block-start: 1.25rem;
      inset-inline: calc(100% + 1.75rem) auto;
    }
    /* A list or map that is not set is one more line of that kind. */
    .settings-body
      .group:not(.row, .choosing, .with-clear, .measured *)
      > .content
      > fieldset:not(:has(> :is(.fields, .measured, .unset, .list-detail))):has(> legend + *) {
      display: flow-root;
      padding-inline: calc(var(--_names) + 1rem) 13rem;
      > legend {
        float: inline-start;
        inline-size: var(--_names);
        margin-inline-start: calc(-1rem - var(--_names));
      }
      > .notes {
        margin-inline-end: -13rem;
      }
    }
    .settings-body .notes {
      font-size: 0.8125rem;
      line-height: 1.3;
    }
    /* Under the control, a description has the margin too. */
    .settings-body
      .leaf:not(
        .row,
        .measured *,
        [data-widget='checkbox'],
        [data-widget='switch'],
        [data-widget='none'],
        :has(> .other-kinds)
      )
      .notes {
      margin-inline-end: -13rem;
    }
    .settings-body .group > .content > fieldset > .notes {
      margin-block-end: 0.375rem;
    }
    .settings-body :is(.fields, .unset) + [data-action='add'] {
      margin-block-start: 0.375rem;
    }
    .settings-body .leaf:not(.measured *) {
      margin-inline-end: 13rem;
    }
    .settings-body .field:not(.measured *) > .is-set > * {
      position: absolute;
      inset-block-start: 0;
      inset-inline-end: 0;
      inline-size: 11.25rem;
    }
    .settings-body .leaf:not(.measured *) > .is-set > * {
      inset-inline-end: -13rem;
    }
    .settings-body .field:not(.measured *) > .is-set {
      display: contents;
    }
  }
`;

const hits = css`
  .hit {
    padding-block: 0.75rem 1rem;
    border-block-end: 1px solid color-mix(in srgb, var(--_line) 50%, transparent);
  }
  .hit-path,
  .hit-text {
    color: var(--_muted);
    font-size: 0.8125rem;
  }
  .hit-path > button {
    min-block-size: 1.5rem;
    margin-inline-end: 0.5rem;
    padding: 0;
    border: 0;
    background: none;
    color: var(--_accent);
    font: inherit;
    text-align: start;
    cursor: pointer;
    &:hover {
      text-decoration: underline;
    }
  }
  .hit-text {
    text-align: match-parent;
  }
  .hit-need {
    font-size: 0.875rem;
  }
  .hit > .field {
    margin-block-start: 0.25rem;
  }
  .hit mark {
    border-radius: 0.15em;
    background: #fde68a;
    color: #000;
  }
  .hits > .button {
    margin-block-start: 1rem;
  }
`;

export const styles = [frame, outline, values, hits];
