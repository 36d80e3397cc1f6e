import { html, nothing } from 'lit';
import { own, type ArrayField, type Field } from '../../core/internal.js';
import { numberFormatOf } from '../../core/text/number-format.js';
import type { FormView } from '../../element/kit/index.js';
import { affixed } from '../shared/affixed.js';
import { cellsOf, columnsOf, keyOf } from './columns.js';
import { say } from './words.js';

/** Adds in decimal, so that 0.1 and 0.2 make 0.3 however many rows there are. */
export function sumOf(numbers: readonly number[]): number {
  const terms = numbers.map((number) => {
    const [mantissa = '', exponent] = number.toExponential().split('e');
    const [whole = '', fraction = ''] = mantissa.split('.');
    return { digits: BigInt(whole + fraction), power: Number(exponent) - fraction.length };
  });
  const least = terms.reduce((lowest, { power }) => Math.min(lowest, power), 0);
  const sum = terms.reduce((total, { digits, power }) => total + digits * 10n ** BigInt(power - least), 0n);
  return Number(`${sum}e${least}`);
}

/** A dash while a cell holds what is no number, since a sum without it would look right. */
function totalText(table: ArrayField, column: Field, { language }: FormView): string {
  const key = keyOf(column);
  const values = table.children.map(({ value }) => own(value, key)).filter((value) => value != null);
  const isUnread = (cell: Field): boolean =>
    keyOf(cell) === key && cell.errors.some(({ keyword }) => keyword === 'input');
  const hasUnread = table.children.some((row) => row.errorCount && cellsOf(row).some(isUnread));
  if (hasUnread || !values.every((value): value is number => Number.isFinite(value))) return '—';
  const { numberFormat } = column.ui;
  const sum = sumOf(values);
  const text = numberFormat ? numberFormatOf(language.tag, numberFormat).rounded(sum) : language.number(sum);
  return affixed(text, column);
}

function checkNames({ ui, pointer }: ArrayField, columns: readonly Field[], view: FormView): void {
  const stray = ui.totals?.find((name) => !columns.some((column) => keyOf(column) === name));
  // A server has no host, and nobody to tell.
  if (stray === undefined || !view.host) return;
  view.host.report(`totals ${stray}`, {
    code: 'invalid-option',
    severity: 'warning',
    schemaPointer: '',
    message: `The option "totals" of the table at "${pointer}" names "${stray}", which is none of its columns.`,
  });
}

export function footer(table: ArrayField, view: FormView): unknown {
  const columns = columnsOf(table);
  const isSummed = (column: Field): boolean => !!table.ui.totals?.includes(keyOf(column));
  checkNames(table, columns, view);
  if (!columns.some(isSummed)) return nothing;
  const title = say(view.language, 'table.total');
  const cell = (column: Field, index: number): unknown =>
    isSummed(column)
      ? html`<div class="total">
          <span class="total-label">${column.label}</span>
          <bdi part="total" data-column=${keyOf(column)}>${totalText(table, column, view)}</bdi>
        </div>`
      : html`<div class="no-total" aria-hidden="true">${index ? nothing : title}</div>`;
  return html`<div part="totals" class="table-foot" role="group" aria-label=${title}>
    ${columns.map(cell)}
  </div>`;
}
