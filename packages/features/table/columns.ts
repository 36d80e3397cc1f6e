import type { ArrayField, Field, FormNode } from '../../core/internal.js';

/** The fields that stand side by side in a row. A map's entries have a line of their own. */
export const cellsOf = (row: Field | undefined): Field[] =>
  row && 'children' in row
    ? (row.children as readonly FormNode[]).filter(
        (cell): cell is Field => cell.kind !== 'section' && !cell.row,
      )
    : [];

export const columnsOf = ({ children }: ArrayField): Field[] => cellsOf(children[0]);

export const keyOf = ({ path }: Field): string => String(path.at(-1));

export const isNumeric = ({ widget }: Field): boolean => widget === 'number';
