import { css } from 'lit';

export const styles = css`
  .affix {
    color: var(--_muted);
    white-space: pre;
  }
  .affixed [part~='hint'],
  .affixed .notes:has(> [part~='hint']:only-child) {
    position: absolute;
    inline-size: 1px;
    block-size: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  .affixed:has([part~='hint']:only-child) > [part]::part(form-control-help-text),
  .affixed:has([part~='hint']:only-child) > [part]::part(hint) {
    margin: 0;
  }

  [data-unstyled] .affixed .entry {
    gap: 0.375rem;
    > .extras {
      display: contents;
      > .prefix {
        order: -1;
      }
    }
  }
  form:not([data-unstyled]) .affixed .entry {
    --_buttons: 0rem;
    &:has(.extra) {
      --_buttons: 1.75rem;
    }
    &:has(.extra + .extra) {
      --_buttons: 3.75rem;
    }
    > :first-child {
      --_extras: calc(var(--_buttons) + var(--_suffix, 0rem));
    }
    > .native {
      padding-inline: calc(1rem + var(--_prefix, 0rem)) calc(1rem + var(--_extras));
    }
    > .extras {
      inset-inline: 0.25rem;
      justify-content: end;
      pointer-events: none;
    }
    .extra {
      pointer-events: auto;
    }
    .prefix {
      margin-inline-end: auto;
    }
    .affix {
      padding-inline: 0.75rem;
    }
    .suffix:not(:last-child) {
      padding-inline: 0;
    }
  }
`;
