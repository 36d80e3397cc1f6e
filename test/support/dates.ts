import { isWebKit } from './engine.js';
import type { Hands } from './hands.js';

// Month, day, year, hour, minute, second, millisecond, AM or PM.
const MOST_SEGMENTS = 8;

/** Types an HTML date or time value into an input, in the order of US English. `""` clears it. */
export async function typeDate(hands: Hands, input: HTMLInputElement, value: string) {
  const { type } = input;
  input.focus();
  const goToSegment = async (index: number) => {
    await repeat(hands, 'ArrowLeft', MOST_SEGMENTS);
    await repeat(hands, 'ArrowRight', index);
  };

  const typeParts = async (first: number, parts: string[]) => {
    await goToSegment(first);
    for (const part of parts) {
      await hands.type(part);
      // WebKit stays in a part that is full.
      if (isWebKit) await hands.press('ArrowRight');
    }
  };

  if (value === '') {
    await goToSegment(0);
    for (let i = 0; i < MOST_SEGMENTS; i++) {
      await hands.press('Backspace');
      await hands.press('ArrowRight');
    }
    return;
  }

  const [date, time] = type === 'time' ? [undefined, value] : value.split('T');
  if (date) {
    const [year, month, day] = date.split('-');
    await typeParts(0, [month, day, year]);
  }
  if (time) {
    const [hour, minute, second = '00'] = time.split(':');
    if (isWebKit) {
      // Its clock has 24 hours. In an input without seconds they land on the minutes, so they go first.
      await typeParts(date ? 5 : 2, [second]);
      return typeParts(date ? 3 : 0, [hour, minute]);
    }
    const hourOfTwelve = String(Number(hour) % 12 || 12).padStart(2, '0');
    // AM or PM goes first: in an input without seconds their zeros land on it, and it then ignores a letter.
    await goToSegment(MOST_SEGMENTS);
    await hands.type(Number(hour) < 12 ? 'A' : 'P');
    await typeParts(date ? 3 : 0, [hourOfTwelve, minute, second]);
  }
}

async function repeat(hands: Hands, key: string, times: number) {
  for (let i = 0; i < times; i++) await hands.press(key);
}
