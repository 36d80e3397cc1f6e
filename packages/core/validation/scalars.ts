import type { SchemaNode } from '../schema/node.js';
import { matchesPattern } from '../schema/pattern.js';
import type { NumericKeyword } from '../schema/node.js';
import { matchesFormat } from './formats.js';
import type { Failure } from './result.js';

/** `0.07` → `[7n, -2]` */
function decimal(value: number): [digits: bigint, exponent: number] {
  const [mantissa = '', exponent] = value.toExponential().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}

/** Divides the decimal numbers that were written, not their binary neighbours. */
export function isMultiple(value: number, divisor: number): boolean {
  const [a, aExponent] = decimal(value);
  const [b, bExponent] = decimal(divisor);
  const scale = 10n ** BigInt(Math.abs(aExponent - bExponent));
  return (aExponent > bExponent ? (a * scale) % b : a % (b * scale)) === 0n;
}

const NUMBER_CHECKS = new Map<NumericKeyword, (value: number, limit: number) => boolean>([
  ['minimum', (value, limit) => value >= limit],
  ['maximum', (value, limit) => value <= limit],
  ['exclusiveMinimum', (value, limit) => value > limit],
  ['exclusiveMaximum', (value, limit) => value < limit],
  ['multipleOf', isMultiple],
]);

export function checkNumber(node: SchemaNode, value: number, failures: Failure[]): void {
  const { rules } = node;
  NUMBER_CHECKS.forEach((holds, keyword) => {
    const limit = rules[keyword];
    if (limit !== undefined && !holds(value, limit)) failures.push({ node, keyword, limit });
  });
}

export function checkCount(
  node: SchemaNode,
  unit: 'Length' | 'Items' | 'Properties',
  count: number,
  failures: Failure[],
): void {
  const min = node.rules[`min${unit}`];
  const max = node.rules[`max${unit}`];
  if (min !== undefined && count < min) failures.push({ node, keyword: `min${unit}`, limit: min });
  if (max !== undefined && count > max) failures.push({ node, keyword: `max${unit}`, limit: max });
}

export const codePoints = (text: string): number =>
  text.replace(/[\ud800-\udbff][\udc00-\udfff]/g, '.').length;

export function checkString(node: SchemaNode, value: string, formats: boolean, failures: Failure[]): void {
  const { minLength, maxLength, pattern, format } = node.rules;
  if (minLength || maxLength !== undefined) checkCount(node, 'Length', codePoints(value), failures);
  if (pattern && !matchesPattern(pattern, value))
    failures.push({ node, keyword: 'pattern', limit: node.keyword('pattern') });
  if (formats && format && !matchesFormat(format, value))
    failures.push({ node, keyword: 'format', limit: format });
}
