import { choose, clickTarget, typeOver } from './controls.js';
import { type Devices, Hands } from './hands.js';
import { childFields, findField, isVisible, ownHooks, visibleText } from './hooks.js';
import { settled, until } from './wait.js';

const EVENTS = ['data', 'submit', 'invalid', 'diagnostic', 'step'];

export interface RecordedEvent {
  type: string;
  detail: unknown;
}

/** Fills in a form as a person does: by its public DOM hooks, with real keys and clicks. */
export class FormDriver {
  readonly events: RecordedEvent[] = [];
  private hands: Hands;

  constructor(
    devices: Devices,
    readonly element = document.createElement('json-schema-form'),
  ) {
    this.hands = new Hands(devices);
    for (const type of EVENTS) {
      this.element.addEventListener(type, (event) => {
        this.events.push({ type, detail: (event as CustomEvent).detail });
      });
    }
  }

  async show(properties: object, parent: Element = document.body) {
    parent.append(Object.assign(this.element, properties));
    await this.settled();
  }

  settled() {
    return settled(this.element);
  }

  field(pointer: string) {
    return findField(this.element, pointer);
  }

  /** The field's own element with this part name. */
  part(pointer: string, name: string) {
    return ownHooks(this.field(pointer), `[part~=${name}]`)[0] ?? null;
  }

  /** The field's own button for this action. */
  action(pointer: string, name: string) {
    return ownHooks(this.field(pointer), `[data-action=${name}]`)[0] ?? null;
  }

  control(pointer: string) {
    return this.part(pointer, 'control');
  }

  /** The matches in the whole form. */
  all(selector: string) {
    return [...this.element.shadowRoot!.querySelectorAll<HTMLElement>(selector)];
  }

  /** The element of the form that has the focus. */
  get active() {
    return this.element.shadowRoot!.activeElement as HTMLElement | null;
  }

  /** The pointer of the field that has the focus. */
  get focused() {
    return this.active?.closest<HTMLElement>('[part~=field]')?.dataset.pointer;
  }

  /** The details of the events of one type so far. */
  heard(type: string) {
    return this.events.filter((event) => event.type === type).map(({ detail }) => detail);
  }

  isShown(pointer: string) {
    return isVisible(this.field(pointer));
  }

  /** The text of the field's own visible error, or `''`. */
  error(pointer: string) {
    return visibleText(ownHooks(this.field(pointer), '[part~=error]'));
  }

  /** The text of the visible error summary, or `''`. */
  summary() {
    return visibleText(this.element.shadowRoot!.querySelectorAll('[part~=summary]'));
  }

  /** Types over the field's text and leaves the field. Dates and times are HTML values. */
  async type(pointer: string, text: string) {
    await typeOver(this.hands, await this.reachPart(pointer, 'control'), text);
    await this.settled();
  }

  async toggle(pointer: string) {
    (await this.reachPart(pointer, 'control')).focus();
    await this.press('Space');
  }

  async pick(pointer: string, label: string) {
    await choose(this.hands, await this.reachPart(pointer, 'control'), label);
    await this.settled();
  }

  /** Chooses in a control that is no field's own, such as one part of a date. */
  async choose(control: Element, label: string) {
    await choose(this.hands, control, label);
    await this.settled();
  }

  async branch(pointer: string, index: number) {
    await choose(this.hands, await this.reachPart(pointer, 'branch'), index);
    await this.settled();
  }

  async rename(mapPointer: string, index: number, key: string) {
    const input = await this.reach(mapPointer, `key in row ${index}`, () => {
      const map = this.field(mapPointer);
      return map && childFields(map).flatMap((entry) => ownHooks(entry, '[part~=key]'))[index];
    });
    await typeOver(this.hands, input, key);
    await this.settled();
  }

  add(pointer: string) {
    return this.act(pointer, 'add');
  }

  remove(pointer: string) {
    return this.act(pointer, 'remove');
  }

  up(pointer: string) {
    return this.act(pointer, 'up');
  }

  down(pointer: string) {
    return this.act(pointer, 'down');
  }

  copy(pointer: string) {
    return this.act(pointer, 'copy');
  }

  clear(pointer: string) {
    return this.act(pointer, 'clear');
  }

  /** Presses a key, such as `Enter`, or a chord, such as `Shift+Tab`. */
  async press(key: string) {
    await this.hands.press(key);
    await this.settled();
  }

  /** Types where the focus is, and stays there. */
  async keys(text: string) {
    await this.hands.type(text);
    await this.settled();
  }

  async click(element: Element) {
    await this.hands.click(clickTarget(element));
    await this.settled();
  }

  /** Takes the focus out of the form. */
  async leave() {
    await this.hands.leave();
    await this.settled();
  }

  /** Clicks the submit button, and resolves with the `submit` or `invalid` event that follows. */
  async submit() {
    const button = this.element.shadowRoot!.querySelector('[part~=submit]');
    if (!button) throw new Error('The form has no submit button');
    return this.verdictOn(() => this.click(button));
  }

  /** Resolves with the `submit` or `invalid` event that follows an attempt to submit. */
  async verdictOn(attempt: () => unknown) {
    const before = this.events.length;
    await attempt();
    const verdict = await until(
      () => this.events.slice(before).find(({ type }) => type === 'submit' || type === 'invalid'),
      'a submit or invalid event',
    );
    await this.settled();
    return verdict;
  }

  private async act(pointer: string, name: string) {
    await this.click(await this.reach(pointer, `${name} button`, () => this.action(pointer, name)));
  }

  private reachPart(pointer: string, name: string) {
    return this.reach(pointer, name, () => this.part(pointer, name));
  }

  private async reach(pointer: string, what: string, find: () => HTMLElement | null | undefined) {
    await this.settled();
    if (!isVisible(find())) {
      // Far fields of a big form are mounted on demand.
      await this.element.focusField(pointer);
      await this.settled();
    }
    return until(find, `the ${what} of field "${pointer}"`);
  }
}
