import { css, type CSSResult } from 'lit';
import { cached } from '../core/json/value.js';
import type { JsonSchemaFormElement } from '../element/index.js';
import { nativeStyles } from '../themes/system/native-styles.js';
import { withFeatureStyles } from './features.js';
import { StyleSheet } from './used-styles.js';

const withoutScript = css`
  .no-handle {
    visibility: hidden;
  }
  .show-all {
    margin-block-start: 0.75rem;
  }
  .applied {
    display: flex;
    gap: 0.5rem;
    align-items: flex-start;
  }
  .applied > :first-child {
    flex: 1;
    min-inline-size: 0;
  }
  .applied > .button {
    min-block-size: var(--_height);
  }
  [part~='actions'] > .button {
    margin-block-start: calc(1.25 * var(--_gap));
    min-block-size: var(--_height);
  }
  .upload {
    display: block;
    max-inline-size: 100%;
    block-size: 2rem;
    font: inherit;
    font-size: 0.875rem;
  }
  .upload::file-selector-button {
    block-size: 100%;
    margin-inline-end: 0.75rem;
    padding-inline: 0.75rem;
    border: 1px solid var(--_line);
    border-radius: var(--_round);
    background: var(--_surface);
    color: inherit;
    font: inherit;
  }

  .panels {
    display: flex;
    flex-wrap: wrap;
    counter-reset: step;
  }
  .panel {
    flex-basis: 100%;
    order: 1;
    min-inline-size: 0;
    padding-block-start: var(--_gap);
    border-block-start: 1px solid var(--_line);
  }
  @media screen {
    .panels > input:not(:checked) + label + .panel {
      display: none;
    }
  }
  form:has(.main.as-steps > input:checked:not(:last-of-type)) [part~='submit'] {
    display: none;
  }
  .panels > :checked + label {
    color: var(--_accent);
    box-shadow: 0 2px 0 currentColor;
  }
  .panels > :focus-visible + label {
    outline: var(--_ring);
  }
  @container (min-width: 26rem) {
    .as-list {
      display: grid;
      grid-template: repeat(var(--_count), auto) 1fr / minmax(0, 1fr) minmax(0, 2.4fr);
      column-gap: 1rem;
    }
    .as-list > label {
      grid-column: 1;
    }
    .as-list > :checked + label {
      border-radius: var(--_round);
      background: var(--_tint);
      box-shadow: none;
    }
    .as-list > .panel {
      grid-area: 1 / 2 / -1;
      padding: 0;
      border: 0;
    }
  }
  @media print {
    .panels {
      display: block;
    }
    .panels > [part~='tab'] {
      display: block;
      padding-inline: 0;
      box-shadow: none;
      break-after: avoid;
    }
  }
`;

/** A tag's styles, with all that the server's markup needs besides. */
export const cssOf = ({ elementStyles }: typeof JsonSchemaFormElement, isSettings: boolean): string =>
  [...withFeatureStyles(elementStyles, isSettings), nativeStyles, withoutScript]
    .map((style) => (style as CSSResult).cssText)
    .join('');

const sheets = new WeakMap<object, Map<boolean, StyleSheet>>();

export const sheetOf = (tag: typeof JsonSchemaFormElement, isSettings: boolean): StyleSheet =>
  cached(
    cached(sheets, tag.elementStyles, () => new Map<boolean, StyleSheet>()),
    isSettings,
    () => new StyleSheet(cssOf(tag, isSettings)),
  );
