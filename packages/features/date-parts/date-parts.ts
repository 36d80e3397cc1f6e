import { html, nothing } from 'lit';
import { accessory, pad, toLocalInput, type EnumField, type StringField } from '../../core/internal.js';
import { describedBy, isLocked, type FormView } from '../../element/kit/index.js';

/** HTML names the parts of these two dates for autofill. */
const pieceOf = (purpose = '', name: string): string | undefined =>
  /\b(bday-\w+|cc-exp-(year|month))$/.test(`${purpose}-${name}`) ? `${purpose}-${name}` : undefined;

const NAMES = ['year', 'month', 'day', 'hour', 'minute', 'second'] as const;
const ORDERS = { YMD: [0, 1, 2], MDY: [1, 2, 0], DMY: [2, 1, 0] };

function range(from: number, to: number): number[] {
  const step = from <= to ? 1 : -1;
  return Array.from({ length: Math.min(Math.abs(to - from), 1000) + 1 }, (_, index) => from + index * step);
}

/** As in RJSF, a range whose ends are both 0 or less counts back from this year. */
function years([from, to]: readonly number[] = []): number[] {
  const now = new Date().getFullYear();
  if (from === undefined || to === undefined) return range(1900, now + 2);
  return from <= 0 && to <= 0 ? range(now + from, now + to) : range(from, to);
}

/** A date, with or without a time, as one select per part. Until all are chosen it is unfinished text. */
export function dateParts(field: StringField, view: FormView): unknown {
  const { ui } = field;
  const hasTime = field.widget === 'datetimeparts';
  const given = field.text.split(/[-T:]/);
  const parts = NAMES.slice(0, hasTime ? 6 : 3).map(
    (name, index) => given[index] ?? (name === 'second' && given[4] ? '00' : ''),
  );
  const choices = [
    years(ui.yearsRange),
    range(1, 12),
    range(1, 31),
    range(0, 23),
    range(0, 59),
    range(0, 59),
  ];

  function select(index: number): unknown {
    const name = NAMES[index] ?? 'year';
    const chosen = parts[index] ? Number(parts[index]) : undefined;
    const listed = choices[index] ?? [];
    const numbers = chosen === undefined || listed.includes(chosen) ? listed : [...listed, chosen];
    const piece: EnumField = {
      ...accessory(field, 'piece', name, view.text(name)),
      kind: 'enum',
      widget: 'select',
      ui: { autocomplete: index < 3 ? pieceOf(ui.autocomplete, name) : undefined },
      placeholder: view.text(name),
      required: field.required,
      errors: field.errors,
      value: chosen,
      options: numbers.map((value) => ({ value, label: pad(value) })),
      selected: chosen === undefined ? -1 : numbers.indexOf(chosen),
      pick(picked) {
        const next = parts.with(index, pad(numbers[picked] ?? 0, index ? 2 : 4));
        if (hasTime) next[5] ||= '00';
        const text = next.slice(0, 3).join('-') + (hasTime ? `T${next.slice(3).join(':')}` : '');
        field.input(text, { incomplete: next.includes('') });
      },
    };
    return view.control(piece);
  }

  const button = (action: 'now' | 'clearText', text: () => string): unknown =>
    isLocked(field)
      ? nothing
      : view.button({
          action: action === 'now' ? action : 'clear',
          label: view.text(action),
          text: view.text(action),
          press: () => field.input(text()),
        });
  const now = (): string =>
    toLocalInput('date-time', new Date().toISOString(), view.language.clock)?.slice(
      0,
      hasTime ? undefined : 10,
    ) ?? '';
  return html`<fieldset part="control" aria-describedby=${describedBy(field)}>
    <legend>${view.label(field)}</legend>
    <div class="pieces">
      ${[...ORDERS[ui.dateOrder ?? 'YMD'], ...(hasTime ? [3, 4, 5] : [])].map(select)}
      ${ui.hideNowButton ? nothing : button('now', now)}
      ${ui.hideClearButton ? nothing : button('clearText', () => '')}
    </div>
    ${view.notes(field)}
  </fieldset>`;
}
