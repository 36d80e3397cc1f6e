// Enters a document into a form without a DOM, as a patient person would: by typing, picking and pressing only.
import { isDeepStrictEqual as same } from 'node:util';
import { fieldAt, toPointer } from '../../packages/core/internal.js';
import { restore, stateOf } from '../../packages/core/post/index.js';

const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
const under = (pointer, key) => pointer + toPointer([key]);

export class Typist {
  /** The values that took the field's `set`, by pointer, each with the reason. */
  readonly untypable = new Map<string, string>();

  constructor(private form) {}

  private field(pointer) {
    return fieldAt(this.form.store.root, pointer);
  }

  private has(pointer, wanted) {
    return same(this.form.valueAt(pointer), wanted);
  }

  /** Tries each branch in turn, from the chooser at `level` inwards. Says whether the value is there now. */
  enter(pointer, wanted, level = 0) {
    if (this.has(pointer, wanted)) return true;
    const field = this.field(pointer);
    if (!field || field.readonly) return false;
    const chooser = field.choosers[level];
    if (!chooser || wanted === undefined) {
      this.fill(pointer, wanted);
      // An answer may have brought a chooser.
      if (wanted !== undefined && this.field(pointer)?.choosers[level])
        return this.enter(pointer, wanted, level);
      if (!this.has(pointer, wanted) && this.field(pointer)) this.setUntypable(pointer, wanted);
      return this.has(pointer, wanted);
    }

    const start = stateOf(this.form.store.root);
    const others = chooser.options.map((_, index) => index).filter((index) => index !== chooser.selected);
    let first;
    // Only to save time: a branch of another type cannot lead there.
    const mayFit = () => {
      const { kind, choosers } = this.field(pointer) ?? {};
      return (
        choosers?.[level + 1] ||
        kind === 'json' ||
        kind === 'enum' ||
        wanted === null ||
        (kind === 'object') === isObject(wanted)
      );
    };
    // Coming back to the open branch from another is a way to choose it.
    const tries = [[], ...others.map((index) => [index]), [others[0], chooser.selected]];
    for (const picks of tries) {
      for (const index of picks) this.field(pointer)?.choosers[level]?.pick(index);
      if (mayFit() && this.enter(pointer, wanted, level + 1)) return true;
      first ??= stateOf(this.form.store.root);
      restore(this.form.store.root, start);
    }
    restore(this.form.store.root, first);
    return false;
  }

  /** The data rules make some values the same as none, and spell others in one way. A widget can still set them. */
  private setUntypable(pointer, wanted) {
    const field = this.field(pointer);
    const { kind, widget } = field;
    const isListed = (value) => field.options.some((option) => same(option.value, value));
    const reason = [
      wanted === '' && kind === 'string' && 'an empty text',
      wanted === null && stateOf(field).slot.accepts(null) && 'a null',
      wanted === false && kind === 'boolean' && 'a false that is alone in its group',
      same(wanted, { object: {}, array: [], multi: [] }[kind] ?? NaN) && 'an empty group or list',
      typeof wanted === 'string' && /time/.test(widget) && 'the spelling of a time',
      kind === 'multi' && Array.isArray(wanted) && wanted.every(isListed) && 'the order of a multi-choice',
    ].find(Boolean);
    if (!reason) return;
    field.set(wanted);
    this.untypable.set(pointer, reason);
  }

  private fill(pointer, wanted) {
    const field = this.field(pointer);
    if (wanted === undefined || (wanted === null && field.kind !== 'json'))
      return this.empty(pointer, wanted);
    if (field.kind === 'json') return field.input(JSON.stringify(wanted));
    if (field.kind === 'object') return isObject(wanted) && this.fillObject(pointer, wanted);
    if (field.kind === 'array') return Array.isArray(wanted) && this.fillArray(pointer, wanted);
    const indexOf = (value) => field.options.findIndex((option) => same(option.value, value));
    if (field.kind === 'multi') {
      if (!Array.isArray(wanted)) return;
      if (!wanted.length) field.pick([0]);
      return this.field(pointer).pick(wanted.map(indexOf).filter((index) => index >= 0));
    }
    if (/checkbox|switch/.test(field.widget)) {
      for (let press = 0; press < 2 && !this.has(pointer, wanted); press++) this.form.toggle(pointer);
    } else if (field.options) {
      if (field.widget !== 'none' && indexOf(wanted) >= 0) field.pick(indexOf(wanted));
    } else if (typeof wanted === field.kind) {
      field.input(/time/.test(field.widget) ? wanted.replace(/(Z|[+-]\d\d:\d\d)$/, '') : String(wanted));
    }
  }

  private empty(pointer, wanted) {
    const field = this.field(pointer);
    const nullOption = field.options?.findIndex(({ value }) => value === null) ?? -1;
    if (wanted === null && nullOption >= 0 && field.kind === 'enum' && field.widget !== 'none')
      return field.pick(nullOption);
    if (wanted === undefined && field.row?.remove) return field.row.remove();
    // There has to be something to take out.
    if (field.value === undefined && !field.clearable) {
      if (field.input) field.input('1');
      else if (field.options) field.pick(field.kind === 'multi' ? [0] : 0);
      else field.add?.();
    }
    const filled = this.field(pointer);
    if (filled?.clearable) filled.set(undefined);
    else filled?.input?.('');
  }

  private fillArray(pointer, wanted) {
    const length = () => this.form.valueAt(pointer)?.length ?? 0;
    if (!this.form.valueAt(pointer)) this.field(pointer).add?.();
    for (let index = length(); index < wanted.length; index++) this.field(pointer).add?.();
    for (let index = length() - 1; index >= wanted.length; index--)
      this.enter(under(pointer, index), undefined);
    wanted.forEach((item, index) => this.enter(under(pointer, index), item));
  }

  private fillObject(pointer, wanted) {
    const keys = () => Object.keys(this.form.valueAt(pointer) ?? {});
    const tried = new Set();
    const enterShown = () => {
      // A value may bring further fields.
      for (let isNew = true; isNew;) {
        isNew = false;
        for (const key of Object.keys(wanted)) {
          if (tried.has(key) || !this.field(under(pointer, key))) continue;
          isNew = !!tried.add(key);
          this.enter(under(pointer, key), wanted[key]);
        }
      }
    };
    if (!this.form.valueAt(pointer) && !this.field(pointer).children.length) this.field(pointer).add?.();
    enterShown();
    for (const key of Object.keys(wanted)) {
      if (tried.has(key) || this.has(under(pointer, key), wanted[key]) || !this.field(pointer)?.add) continue;
      const before = keys();
      this.field(pointer).add();
      const added = keys().findLast((other) => !before.includes(other));
      if (added !== undefined) this.field(under(pointer, added))?.row?.key.commit(key);
      enterShown();
    }
    for (const key of keys()) if (!Object.hasOwn(wanted, key)) this.enter(under(pointer, key), undefined);
    // A later answer may have taken an earlier value away.
    for (const key of tried)
      if (this.form.valueAt(under(pointer, key)) === undefined) this.enter(under(pointer, key), wanted[key]);
  }
}
