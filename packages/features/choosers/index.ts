import { css } from 'lit';
import type { Feature } from '../../element/kit/index.js';

const styles = css`
  .chooser {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    column-gap: 0.5rem;
    margin-block-end: 0.5rem;
  }
  .chooser > span {
    color: var(--_muted);
    font-size: 0.875rem;
    line-height: var(--_height);
  }
  .group > .chooser {
    margin-block-end: 0.75rem;
  }
  .other-kinds {
    position: absolute;
    inset-block-start: -0.125rem;
    inset-inline-end: 0;
  }
  .with-clear > .other-kinds {
    inset-inline-end: 1.75rem;
  }
  .group.with-clear > .other-kinds {
    inset-inline-end: 5.5rem;
  }
  :is(.row, .choosing) > .other-kinds {
    position: static;
    align-self: center;
  }
  .table .other-kinds {
    display: none;
  }
  .other-kinds select {
    inline-size: auto;
    min-block-size: 1.5rem;
    max-inline-size: 5rem;
    padding: 0;
    border: 0;
    background: none;
    color: var(--_muted);
    font: inherit;
    font-size: 0.75rem;
    text-align: end;
  }
  .other-kinds option {
    background: var(--_surface);
  }
  .leaf.choosing[data-widget='none'] > .content {
    flex-basis: 100%;
  }
  .row.leaf.choosing[data-widget='none'] > .content {
    order: 1;
  }
  .leaf.choosing {
    row-gap: 0.25rem;
  }
  :is(.row, .leaf) > .chooser {
    flex: 1 1 11rem;
    min-inline-size: 0;
    margin: 0;
  }
  .group.unlabelled > .chooser {
    margin-inline-end: 4.5rem;
  }
  /* A description needs more room than a control alone. */
  .leaf.choosing:not(.row, [data-widget='none']) > .content {
    flex: 3 1 14rem;
  }
`;

/** Where the choosers of a branch stand. Without this they work, above their field. */
const feature: Feature = { styles };
export default feature;
