import { findExcess } from '../json/measure.js';
import { isExact } from './numbers.js';
import type { Reading } from './reading.js';

/** The first number in valid JSON text that `JSON.parse` would round. */
export function findRoundedNumber(json: string): string | undefined {
  return json
    .replace(/\\./g, '')
    .replace(/"[^"]*"/g, '')
    .match(/-?\d[\d.eE+-]*/g)
    ?.find((number) => !isExact(number));
}

export function readJson(text: string): Reading {
  if (!text.trim()) return {};
  try {
    const value: unknown = JSON.parse(text);
    if (findExcess(value)) return { problem: 'input.limit' };
    return findRoundedNumber(text) ? { problem: 'input.precision' } : { value };
  } catch {
    return { problem: 'input.json' };
  }
}
