import {
  controlsReady,
  ownElements,
  wrapperAround,
  wrapperAt,
  type FormHost,
} from '../../element/kit/index.js';
import { mounterOf } from '../mounting/mounter.js';
import { scrollerOf } from '../shared/scroller.js';

const isInView = (element: Element): boolean => {
  const { top, bottom, height } = element.getBoundingClientRect();
  return height > 0 && bottom > 0 && top < innerHeight;
};

const innermost = (active: Element | null | undefined): Element | null | undefined =>
  active?.shadowRoot?.activeElement ? innermost(active.shadowRoot.activeElement) : active;

/** Finds the same hook in the other markup. */
function selectorOf(control: Element): string {
  const { action } = (control as HTMLElement).dataset;
  const part = control.closest('[part]')?.part[0];
  return action ? `[data-action=${action === 'apply' ? 'none' : action}]` : `[part~=${part}]`;
}

/** Notes the focus and the caret, and returns what puts them back. */
function holdFocus(shadow: ShadowRoot, { focus }: FormHost): () => Promise<void> {
  const active = shadow.activeElement as HTMLInputElement | null;
  if (!active) return () => Promise.resolve();
  const pointer = wrapperAround(active)?.dataset.pointer;
  const selector = selectorOf(active);
  const { selectionStart: start, selectionEnd: end, selectionDirection: direction, value } = active;
  return async () => {
    if (pointer === undefined) focus.first(shadow.querySelectorAll(`${selector}, [part~=submit]`));
    else await focus.field(pointer, selector);
    const input = innermost(document.activeElement) as HTMLInputElement | null;
    if (input?.value !== value || !value) return;
    // An email input tells no caret and takes none. Typing goes on at the end, where setting a value puts it.
    if (input.selectionStart != null)
      input.setSelectionRange(start ?? value.length, end ?? value.length, direction ?? 'none');
    else if (input.type === 'email') Object.assign(Object.assign(input, { value: '' }), { value });
  };
}

/** Notes which folds are open, by their field and their place in it. */
function holdFolds(shadow: ShadowRoot): () => void {
  const folds = [...shadow.querySelectorAll('details')].map((fold) => {
    const wrapper = wrapperAround(fold) ?? undefined;
    return {
      pointer: wrapper?.dataset.pointer ?? '',
      index: ownElements(wrapper, 'details').indexOf(fold),
      isOpen: fold.open,
    };
  });
  return () => {
    for (const { pointer, index, isOpen } of folds)
      ownElements(wrapperAt(shadow, pointer), 'details')[index]?.toggleAttribute('open', isOpen);
  };
}

/**
 * Notes what the person sees of a server's form, and returns what shows the same in the element's own. That
 * waits only for microtasks, so it is done before the browser paints.
 */
export function holdViewport(host: FormHost): () => Promise<void> {
  const { element, focus } = host;
  const shadow = element.shadowRoot as ShadowRoot;
  const focused = wrapperAround(shadow.activeElement);
  const anchor =
    focused && isInView(focused)
      ? focused
      : [...shadow.querySelectorAll<HTMLElement>('.leaf')].find(isInView);
  const top = anchor?.getBoundingClientRect().top ?? 0;
  const pointer = anchor?.dataset.pointer;
  const refocus = holdFocus(shadow, host);
  const refold = holdFolds(shadow);
  // A page that is shorter for a moment would lose its scroll position.
  const { style } = element;
  const { minHeight } = style;
  style.minHeight = `${element.offsetHeight}px`;

  return async () => {
    await element.updateComplete;
    refold();
    await refocus();
    const wrapper = pointer === undefined ? undefined : await focus.reveal(pointer);
    for (;;) {
      if (wrapper)
        scrollerOf(element).scrollBy({ top: wrapper.getBoundingClientRect().top - top, behavior: 'instant' });
      const seen = [...shadow.querySelectorAll('.stand-in')].find(isInView);
      const standIn = seen && mounterOf(host).standInFor(seen);
      if (!standIn) break;
      mounterOf(host).mount(standIn);
      await controlsReady(shadow);
    }
    style.minHeight = minHeight;
  };
}
