/** JSON Schema has no bounds for numbers that are held as text, so patterns stand in for them. */

/** A finite number without an exponent. */
export function plainDigits(text: string): string | undefined {
  const [, sign = '', whole, fraction = '', exponent = '0'] =
    /^(-?)(\d+)(?:\.(\d+))?(?:e([+-]?\d{1,3}))?$/i.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const point = whole.length + Number(exponent);
  const digits = ('0'.repeat(Math.max(0, 1 - point)) + whole + fraction).padEnd(point, '0');
  const cut = Math.max(1, point);
  const result = `${digits.slice(0, cut).replace(/^0+(?=\d)/, '')}.${digits.slice(cut)}`.replace(
    /\.?0*$/,
    '',
  );
  return result === '0' ? result : sign + result;
}

/** Matches the numbers without a sign or leading zeros that are greater than `bound`, or also equal. */
function greater(bound: string, orEqual: boolean): string {
  const [whole = '', fraction = ''] = bound.split('.');
  const higher = (digits: string, rest: (index: number) => string): string[] =>
    [...digits].flatMap((digit, index) =>
      digit === '9' ? [] : `${digits.slice(0, index)}[${Number(digit) + 1}-9]${rest(index)}`,
    );
  const byWhole = [
    `\\d{${whole.length + 1},}`,
    ...higher(whole, (index) => `\\d{${whole.length - index - 1}}`),
  ];
  const byFraction = [...higher(fraction, () => ''), fraction + (orEqual ? '' : '0*[1-9]')];
  const exactly = orEqual && !fraction ? `|${whole}$` : '';
  return `(?:(?:${byWhole.join('|')})(?:\\.|$)|${whole}\\.(?:${byFraction.join('|')})${exactly})`;
}

function above(bound: string, orEqual: boolean): string {
  if (bound.startsWith('-')) return `(?!-${greater(bound.slice(1), !orEqual)})`;
  return bound === '0' && orEqual ? `(?!-${greater('0', false)})` : greater(bound, orEqual);
}

/** A lookahead that holds for the numbers that keep one bound. */
export function boundPattern(keyword: string, bound: string): string {
  const isExclusive = keyword.startsWith('exclusive');
  return /minimum/i.test(keyword) ? `(?=${above(bound, !isExclusive)})` : `(?!${above(bound, isExclusive)})`;
}
