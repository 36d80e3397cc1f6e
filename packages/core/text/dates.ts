import { matchesFormat } from '../validation/formats.js';

export type DateFormat = 'date' | 'time' | 'date-time';

export const pad = (number: number, length = 2): string => String(number).padStart(length, '0');

export const localDay = (date: Date): string =>
  `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;

export const localClock = (date: Date): string =>
  `${pad(date.getHours())}:${pad(date.getMinutes())}${date.getSeconds() ? `:${pad(date.getSeconds())}` : ''}`;

function offsetAt(date: Date): string {
  const minutes = Math.round(-date.getTimezoneOffset());
  const size = Math.abs(minutes);
  return minutes ? `${minutes < 0 ? '-' : '+'}${pad(Math.floor(size / 60))}:${pad(size % 60)}` : 'Z';
}

/** The fraction of a second, with its point. */
export const fractionOf = (text: string): string => /:\d\d(\.\d+)/.exec(text)?.[1] ?? '';

/** An HTML input's value as RFC 3339, with seconds and the local offset. A bare time takes today's offset. */
export function fromLocalInput(format: DateFormat, text: string, fraction = ''): string {
  if (format === 'date') return text;
  const withSeconds = /(^|T)\d\d:\d\d$/.test(text) ? `${text}:00` : text;
  return (
    withSeconds +
    (fractionOf(text) ? '' : fraction) +
    offsetAt(format === 'time' ? new Date() : new Date(text))
  );
}

/** The value with the local offset, if that is all that it lacks. */
export function withLocalZone(format: string | undefined, value: string): string | undefined {
  if ((format !== 'time' && format !== 'date-time') || !/^([\d-]+[T ])?[\d:.]+$/i.test(value))
    return undefined;
  const zoned = fromLocalInput(format, value.replace(/[ t]/, 'T'));
  return matchesFormat(format, zoned) ? zoned : undefined;
}

/** A stored value as an HTML input's, on the local clock; nothing if such an input cannot show it. */
export function toLocalInput(format: DateFormat, value: string): string | undefined {
  if (format === 'date') return matchesFormat('date', value) && !value.startsWith('0000') ? value : undefined;
  const hasOffset = matchesFormat(format, value);
  if (!hasOffset) return withLocalZone(format, value) && value.replace(/\.\d+$/, '').replace(/[ t]/, 'T');
  const now = new Date();
  const date = new Date(
    (format === 'time' ? `${localDay(now)}T${value}` : value).toUpperCase().replace(' ', 'T'),
  );
  if (Number.isNaN(date.getTime())) return undefined;
  if (format === 'date-time') return `${localDay(date)}T${localClock(date)}`;
  // The offset of this moment, as in `fromLocalInput`, even on the day that the clocks change.
  const shifted = new Date(date.getTime() - now.getTimezoneOffset() * 60_000).toISOString();
  return shifted.slice(11, 19).replace(/:00$/, '');
}
