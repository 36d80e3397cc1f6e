import { identities } from '../fields/children.js';
import type { FormNode } from '../fields/types.js';
import { isString, jsonText, type Path } from '../json/value.js';

/** The hidden input with the data as it was rendered. */
export const STATE_NAME = 'jsf-state';
/** The button that asks for an edit; its value is the action, a space, and the field's name. */
export const BUTTON_NAME = 'jsf-do';

const hex = (character: string): string => character.charCodeAt(0).toString(16).padStart(4, '0');

/** JSON that survives HTML, form encoding and a wrong character set, none of which keeps every character. */
export const asciiJson = (value: unknown): string =>
  jsonText(value).replace(/[^ -~]/g, (character) => `\\u${hex(character)}`);

const escaped = (key: string | number): string =>
  String(key).replace(/[^\w$.@-]|^j(?=sf-)/g, (character) => `~${hex(character)}`) || '~';

/** `a[b][0]`, which most form parsers know. Escapes keep odd keys apart, and off our own names. */
export const nameAt = (path: Path): string =>
  path.map((key, depth) => (depth ? `[${escaped(key)}]` : escaped(key))).join('') || 'value';

/** The name of a field's key input, of one of its choosers, or of its tabs. */
export const accessoryName = (kind: string, name: string): string => `jsf-${kind}:${name}`;

/** A name for each node, in the order shown. A layout may show one value twice, so repeats are numbered. */
export function namesIn(root: FormNode): Map<FormNode, string> {
  const names = new Map<FormNode, string>();
  const uses = new Map<string, number>();
  function visit(node: FormNode, around: string): void {
    const plain = node.kind === 'section' ? `${around}:${identities.get(node)}` : nameAt(node.path);
    const isRootGroup = node === root && 'children' in node;
    const count = (uses.get(plain) ?? 0) + 1;
    if (!isRootGroup) uses.set(plain, count);
    const name = isRootGroup ? '' : count > 1 ? `${plain}:${count}` : plain;
    names.set(node, name);
    if ('children' in node)
      for (const child of node.children) visit(child, node.kind === 'section' ? around : name);
  }
  visit(root, '');
  return names;
}

/** What an option posts: a plain word as it is, anything else as JSON, so that `1` and `"1"` stay apart. */
export const optionToken = (value: unknown): string =>
  isString(value) && /^(?!(true|false|null)$)[a-z][ -~]*$/i.test(value) ? value : asciiJson(value);
