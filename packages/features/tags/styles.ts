import { css } from 'lit';

export const styles = css`
  .combobox > .input.tags {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25rem;
    align-items: center;
    block-size: auto;
    min-block-size: var(--_height);
    padding: var(--_tags-padding, 0.25rem 0.5rem);
    cursor: text;
  }
  .tags[data-disabled] {
    opacity: 0.5;
    cursor: default;
  }
  .tags:has(> :focus) {
    outline: var(--_ring);
  }
  .tag-list {
    display: contents;
  }
  .tags > input {
    /* Empty, it takes what is left of the last line. A text that outgrows that moves to the next. */
    flex: 1 1 calc(var(--_typed, -6) * 1.1ch + 6.6ch);
    inline-size: 0;
    min-block-size: 1.75rem;
    padding: 0;
    border: 0;
    outline: 0;
    background: none;
    color: inherit;
    font: inherit;
    text-indent: var(--_tags-indent, 0.5rem);
  }
  .tags > input:focus {
    min-inline-size: 2ch;
  }
  .tag {
    display: inline-flex;
    align-items: center;
    max-inline-size: 100%;
    min-block-size: 1.75rem;
    border: 1px solid var(--_line);
    border-radius: var(--_tag-round, var(--_round));
    background: var(--_tint);
    font-size: 0.875rem;
    --_size: 1.5rem;
  }
  .tag > bdi {
    padding-inline: 0.5rem;
  }
  .tag > .icon-button {
    flex: none;
    margin-inline-start: -0.375rem;
  }
  .tag[data-invalid] {
    border: 1px dashed var(--_danger);
    background: none;
    color: var(--_danger);
  }
  @media print {
    .tag > .icon-button {
      display: none;
    }
  }
`;
