import { html, nothing } from 'lit';
import {
  icon,
  type ContainerField,
  type FormHost,
  type FormNode,
  type FormView,
  type Section,
} from '../../element/kit/index.js';
import { findable } from '../shared/findable.js';
import { Memory, perForm } from '../shared/memory.js';
import { metaOf } from '../shared/values.js';
import { say } from './words.js';

type Parent = ContainerField | Section;

/** With up to this many properties, all are shown. */
const MOST_SHOWN = 8;
/** Find-in-page opens the form at the run of fields that has the match. */
const RUNS = { most: 50, leastLength: 4 };

/** For each object whose "more" is open, the fields under it. They stay there when they get a value. */
export const openedIn = perForm((_: FormHost) => new Memory<Set<string>>());

/** A field that the person has emptied stays under their hands. */
const comesFirst = (node: FormNode): boolean =>
  node.kind === 'section' ||
  node.value !== undefined ||
  node.required ||
  node.errorCount + node.diagnostics.length > 0 ||
  !!metaOf(node).edited;

/** The children that are always shown, and those behind "more". Nothing, where there is no "more". */
export function split(parent: FormNode, under?: Set<string>): [FormNode[], FormNode[]] | undefined {
  const isStack =
    parent.kind === 'object' || (parent.kind === 'section' && /^(stack|group)$/.test(parent.type));
  if (!isStack || parent.children.length <= MOST_SHOWN) return undefined;
  const [first, rest]: [FormNode[], FormNode[]] = [[], []];
  for (const child of parent.children)
    (under?.has(child.id) || !comesFirst(child) ? rest : first).push(child);
  const properties = parent.children.filter((child) => child.kind !== 'section' && !child.row);
  if (!rest.length || properties.length <= MOST_SHOWN) return undefined;
  for (const { id } of under ? rest : []) under?.add(id);
  return [first, rest];
}

const halves = new WeakSet<Parent>();

/** Some of a parent's children, in the parent's own arrangement. */
function some(parent: Parent, children: readonly FormNode[], view: FormView): unknown {
  const half = { ...parent, children } as Parent;
  halves.add(half);
  return children.length ? view.children(half) : nothing;
}

function findables(rest: readonly FormNode[], { focus }: FormHost): unknown[] {
  const length = Math.max(RUNS.leastLength, Math.ceil(rest.length / RUNS.most));
  return Array.from({ length: Math.ceil(rest.length / length) }, (_, index) => {
    const run = rest.slice(index * length, (index + 1) * length);
    return findable(
      run,
      () => void focus.reveal(run[0]?.pointer ?? '').then((wrapper) => wrapper?.scrollIntoView?.()),
    );
  });
}

/** What is set comes first, and the rest waits behind a button. */
export function setFirst(parent: Parent, view: FormView): unknown {
  if (halves.has(parent) || parent.kind === 'array') return undefined;
  const opened = view.host && openedIn(view.host);
  const under = opened?.get(parent.id);
  const [first, rest] = split(parent, under) ?? [parent.children, []];
  const more = say(view.language, 'settings.more', { count: rest.length });
  if (!opened) {
    if (!rest.length) return undefined;
    return html`${some(parent, first, view)}
      <details class="unset">
        <summary class="more" data-action="more">${icon('expand')}${more}</summary>
        ${some(parent, rest, view)}
      </details>`;
  }
  opened.view = view;
  const toggle = (): void => {
    if (!opened.delete(parent.id)) opened.set(parent.id, new Set());
    opened.redraw();
  };
  // The same template with and without the button, so that the fields keep their DOM when it goes.
  return html`${some(parent, first, view)}${
    rest.length
      ? html`<div class="unset">
          <button
            type="button"
            part="button"
            class="more"
            data-action="more"
            aria-expanded=${!!under}
            @click=${toggle}
          >
            ${icon('expand')}${under ? say(view.language, 'settings.less') : more}
            <span class=${under ? 'unseen' : 'preview'} aria-hidden=${under ? nothing : 'true'}
              >${
                under
                  ? parent.label
                  : rest
                      .slice(0, 12)
                      .map(({ label }) => label)
                      .join(', ')
              }</span
            >
          </button>
          ${under || view.isPrinting ? some(parent, rest, view) : findables(rest, view.host)}
        </div>`
      : nothing
  }`;
}

/** Opens each "more" on the way to a field. */
export function openMore(host: FormHost, trail: readonly FormNode[]): void {
  const opened = openedIn(host);
  trail.forEach((node, depth) => {
    if (opened.has(node.id) || !split(node)?.[1].some((child) => child === trail[depth + 1])) return;
    opened.set(node.id, new Set());
    opened.redraw();
  });
}
