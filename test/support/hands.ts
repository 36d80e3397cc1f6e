import { until } from './wait.js';

/** The browser's real keyboard and mouse. A page cannot reach them, so whatever runs it supplies them. */
export interface Devices {
  down(key: string): Promise<void>;
  up(key: string): Promise<void>;
  type(text: string): Promise<void>;
  click(x: number, y: number): Promise<void>;
}

/** Keys and clicks, with no knowledge of forms. */
export class Hands {
  constructor(private devices: Devices) {}

  /** Presses a key, such as `Enter`, or a chord, such as `Shift+Tab`. */
  async press(chord: string) {
    const keys = chord.split(/\+(?=.)/);
    for (const key of keys) await this.devices.down(key);
    for (const key of keys.reverse()) await this.devices.up(key);
  }

  async holding(key: string, act: () => Promise<void>) {
    await this.devices.down(key);
    await act().finally(() => this.devices.up(key));
  }

  type(text: string) {
    return this.devices.type(text);
  }

  /** Clicks the middle of an element, once it is in view, at rest and not covered. */
  async click(target: Element) {
    let previous: { x: number; y: number } | undefined;
    const { x, y } = await until(
      () => {
        let point = middleOf(target);
        if (!isAt(target, point)) {
          target.scrollIntoView({ block: 'center', inline: 'nearest', behavior: 'instant' });
          point = middleOf(target);
        }
        const atRest = point.x === previous?.x && point.y === previous.y;
        previous = point;
        return atRest && (isAt(target, point) || target.matches('[disabled]')) ? point : undefined;
      },
      `${startTag(target)} to be clickable`,
    );
    await this.devices.click(x, y);
  }

  /** Clicks the page's margin. Tab would enter the next field, which then counts as visited. */
  async leave() {
    await this.devices.click(1, 1);
    // The form shows a left field's error one timer after the button is released.
    await new Promise((resolve) => setTimeout(resolve));
  }
}

function middleOf(element: Element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: Math.round(left + width / 2), y: Math.round(top + height / 2) };
}

function isAt(target: Element, { x, y }: { x: number; y: number }) {
  const hit = (target.getRootNode() as Document | ShadowRoot).elementFromPoint(x, y);
  for (let element = hit; element; element = element.assignedSlot ?? element.parentElement) {
    if (element === target) return true;
  }
  return target.contains(hit);
}

function startTag(element: Element) {
  return element.outerHTML.slice(0, element.outerHTML.indexOf('>') + 1);
}
