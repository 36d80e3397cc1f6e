import type { LitElement, ReactiveController } from 'lit';
import { onLocaleAdded } from '../../core/internal.js';

/** Like `closest`, but on through the shadow roots above. */
function closestAcrossShadows(element: Element, selector: string): Element | null {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return element.closest(selector) ?? (host instanceof Element ? closestAcrossShadows(host, selector) : null);
}

export const isRightToLeft = (tag?: string | null): boolean => /^(ar|fa|he|ur)\b/i.test(tag ?? '');

/** Follows the `lang` of the element or the nearest ancestor that has one. */
export class PageLanguage implements ReactiveController {
  #stop?: () => void;

  constructor(
    readonly host: LitElement,
    readonly onChange: () => void,
  ) {
    host.addController(this);
  }

  get tag(): string | undefined {
    return closestAcrossShadows(this.host, '[lang]')?.getAttribute('lang') ?? undefined;
  }

  /** A right-to-left language on a page that does not say so still reads from the right. */
  get direction(): 'rtl' | undefined {
    const nearest = closestAcrossShadows(this.host, '[lang], [dir]');
    return isRightToLeft(nearest?.getAttribute('lang')) && !nearest?.hasAttribute('dir') ? 'rtl' : undefined;
  }

  hostConnected(): void {
    const observer = new MutationObserver(this.onChange);
    for (const root of new Set([document, this.host.getRootNode()])) {
      observer.observe(root, { attributeFilter: ['lang', 'dir'], subtree: true });
    }
    const stopListening = onLocaleAdded(this.onChange);
    this.#stop = () => {
      observer.disconnect();
      stopListening();
    };
    this.onChange();
  }

  hostDisconnected(): void {
    this.#stop?.();
  }
}
