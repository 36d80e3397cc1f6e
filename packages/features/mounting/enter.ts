import { controlsReady } from '../../element/kit/index.js';
import type { Mounter, StandIn } from './mounter.js';

/** Tab has reached a stand-in: its fields appear, and the focus goes on to the nearest of them. */
export async function enter(
  mounter: Mounter,
  standIn: StandIn,
  relatedTarget: EventTarget | null,
): Promise<void> {
  const { host } = mounter;
  const { element } = standIn;
  const parent = element?.parentElement;
  if (!element || !parent) return;
  const from =
    relatedTarget instanceof Node && relatedTarget.getRootNode() === host.element.renderRoot
      ? relatedTarget
      : undefined;
  const outside =
    relatedTarget instanceof Node && !from && host.element.compareDocumentPosition(relatedTarget);
  const isBackwards = !!(
    (from ? element.compareDocumentPosition(from) : outside || 0) & Node.DOCUMENT_POSITION_FOLLOWING
  );
  const before = new Set(parent.children);
  mounter.mount(standIn);
  const added = [...parent.children].filter((child) => !before.has(child));
  await Promise.all(added.map(controlsReady));
  const inside = added.flatMap((child) =>
    child.matches('.stand-in') ? [child] : [...child.querySelectorAll('*')],
  ) as HTMLElement[];
  for (const candidate of isBackwards ? inside.reverse() : inside) {
    if (candidate.matches('.stand-in')) {
      const inner = mounter.standInFor(candidate);
      if (inner) return enter(mounter, inner, relatedTarget);
    } else if (host.focus.first([candidate])) return;
  }
}
