import { html, nothing } from 'lit';
import type { FieldOption } from '../../core/internal.js';

/** What goes before an option in a list that cannot nest: its group's heading, or a line where the groups end. */
export function groupHeading(options: readonly FieldOption[], index: number, before = index - 1): unknown {
  const group = options[index]?.group;
  return group === options[before]?.group
    ? nothing
    : html`<div class="optgroup" aria-hidden="true">${group}</div>`;
}
