import { LIMITS } from '../../core/limits.js';
import { faultAt, ReadError } from './fault.js';

export interface Encoding {
  readonly name: 'utf-8' | 'utf-16le' | 'utf-16be';
  readonly hasMark: boolean;
}

/** UTF-16 spends two bytes on each character, and two on its mark. */
export const MOST_BYTES = 2 * LIMITS.size + 2;

export const tooLarge = (): ReadError =>
  new ReadError('limit', `The file is larger than the limit of ${LIMITS.size / 1e6} MB.`);

function detect(bytes: Uint8Array): Encoding {
  const [a, b, c, d] = bytes;
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) {
    throw new ReadError('encoding', 'The file is UTF-32 or is not text. Save it as UTF-8.');
  }
  if (a === 0xff && b === 0xfe) return { name: 'utf-16le', hasMark: true };
  if (a === 0xfe && b === 0xff) return { name: 'utf-16be', hasMark: true };
  // JSON and YAML start with an ASCII character, so UTF-16 without a mark shows by its zero byte.
  if (a === 0 || b === 0) return { name: a === 0 ? 'utf-16be' : 'utf-16le', hasMark: false };
  return { name: 'utf-8', hasMark: a === 0xef && b === 0xbb && c === 0xbf };
}

/** The text of a file without its byte-order mark. It never guesses at a code page. */
export function decode(bytes: Uint8Array): { text: string; encoding: Encoding } {
  if (bytes.length > MOST_BYTES) throw tooLarge();
  const encoding = detect(bytes);
  try {
    return { text: new TextDecoder(encoding.name, { fatal: true }).decode(bytes), encoding };
  } catch {
    throw undecodable(bytes, encoding);
  }
}

function undecodable(bytes: Uint8Array, encoding: Encoding): ReadError {
  const lenient = (part: Uint8Array, stream = false): string =>
    new TextDecoder(encoding.name).decode(part, { stream });
  const again = encode(lenient(bytes), encoding);
  const differs = bytes.findIndex((byte, index) => byte !== again[index]);
  const at = differs < 0 ? bytes.length - 1 : differs;
  const before = lenient(bytes.subarray(0, at), true);
  const message =
    encoding.name === 'utf-8'
      ? `The byte 0x${bytes[at]?.toString(16).toUpperCase()} is not UTF-8. The file seems to be in a legacy code page, such as Windows-1252. Save it as UTF-8.`
      : 'The file is UTF-16, but is cut off or damaged here. Save it as UTF-8.';
  return faultAt(before, before.length, 'encoding', message);
}

export function encode(text: string, { name, hasMark }: Encoding): Uint8Array {
  const whole = hasMark ? `\ufeff${text}` : text;
  if (name === 'utf-8') return new TextEncoder().encode(whole);
  const view = new DataView(new ArrayBuffer(2 * whole.length));
  for (let at = 0; at < whole.length; at++) view.setUint16(2 * at, whole.charCodeAt(at), name === 'utf-16le');
  return new Uint8Array(view.buffer);
}
