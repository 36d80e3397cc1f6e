import { matchesFormat } from '../validation/formats.js';

export type DateFormat = 'date' | 'time' | 'date-time';

/** How many minutes a clock is ahead of UTC at an instant. */
export type Clock = (instant: number) => number;

const MINUTE = 60_000;
const DAY = 1440 * MINUTE;

const localClock: Clock = (instant) => Math.round(-new Date(instant).getTimezoneOffset());

/** The clock of a time zone such as `Europe/Berlin`. Nothing, if there is no such zone. */
export function clockOf(timeZone: string): Clock | undefined {
  try {
    const { format } = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
    return (instant) => {
      const [, sign, hours = 0, minutes = 0] = /GMT(.)(\d+):(\d+)/.exec(format(instant)) ?? [];
      return (sign === '+' ? 1 : -1) * (+hours * 60 + +minutes);
    };
  } catch {
    return undefined;
  }
}

export const pad = (number: number, length = 2): string => String(number).padStart(length, '0');

/** A time that the clock skips or repeats takes the offset from before that change, as `Date` does. */
function offsetFor(reading: number, clock: Clock): number {
  if (Number.isNaN(reading)) return 0;
  const before = clock(reading - DAY);
  const offsets = [before, clock(reading + DAY)];
  return offsets.find((offset) => clock(reading - offset * MINUTE) === offset) ?? before;
}

function offsetText(minutes: number): string {
  const size = Math.abs(minutes);
  return minutes ? `${minutes < 0 ? '-' : '+'}${pad(Math.floor(size / 60))}:${pad(size % 60)}` : 'Z';
}

/** The fraction of a second, with its point. */
export const fractionOf = (text: string): string => /:\d\d(\.\d+)/.exec(text)?.[1] ?? '';

/** An HTML input's value as RFC 3339, with seconds and the clock's offset. A bare time takes today's offset. */
export function fromLocalInput(format: DateFormat, text: string, fraction = '', clock = localClock): string {
  if (format === 'date') return text;
  const withSeconds = /(^|T)\d\d:\d\d$/.test(text) ? `${text}:00` : text;
  return (
    withSeconds +
    (fractionOf(text) ? '' : fraction) +
    offsetText(format === 'time' ? clock(Date.now()) : offsetFor(Date.parse(`${withSeconds}Z`), clock))
  );
}

/** The value with the clock's offset, if that is all that it lacks. */
export function withLocalZone(format: string | undefined, value: string, clock?: Clock): string | undefined {
  if ((format !== 'time' && format !== 'date-time') || !/^([\d-]+[T ])?[\d:.]+$/i.test(value))
    return undefined;
  const zoned = fromLocalInput(format, value.replace(/[ t]/, 'T'), '', clock);
  return matchesFormat(format, zoned) ? zoned : undefined;
}

/** A stored value as an HTML input's, on the clock; nothing if such an input cannot show it. */
export function toLocalInput(format: DateFormat, value: string, clock = localClock): string | undefined {
  if (format === 'date') return matchesFormat('date', value) && !value.startsWith('0000') ? value : undefined;
  const hasOffset = matchesFormat(format, value);
  if (!hasOffset) return withLocalZone(format, value) && value.replace(/\.\d+$/, '').replace(/[ t]/, 'T');
  const isTime = format === 'time';
  const instant = Date.parse((isTime ? `2000-01-01T${value}` : value).toUpperCase().replace(' ', 'T'));
  if (Number.isNaN(instant)) return undefined;
  // A time has the offset of this moment, as in `fromLocalInput`, even on the day that the clocks change.
  const reading = new Date(instant + clock(isTime ? Date.now() : instant) * MINUTE).toISOString();
  return reading.slice(isTime ? 11 : 0, -5).replace(/^\+0|:00$/g, '');
}
