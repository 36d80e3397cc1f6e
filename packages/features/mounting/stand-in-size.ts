const UNIT = '--_unit';

export const unitOf = (standIn: Element | undefined): string | undefined =>
  (standIn as HTMLElement | undefined)?.style.getPropertyValue(UNIT) || undefined;

export const setUnit = ({ style }: HTMLElement, unit: string): void => style.setProperty(UNIT, unit);

/** The height that one field takes in a list, judged by those before its first stand-in. */
function heightPerField(list: Element): number {
  let fields = 0;
  let top: number | undefined;
  for (const child of list.children) {
    if (child.matches('.stand-in')) return (child.getBoundingClientRect().top - (top ?? NaN)) / fields;
    if (!child.matches('.field, .section, .field-box')) continue;
    // What is itself a guess is no measure.
    if (child.querySelector('.stand-in')) break;
    top ??= child.getBoundingClientRect().top;
    fields += child.querySelectorAll('.field').length + Number(child.matches('.field'));
  }
  return NaN;
}

/** Makes new stand-ins as high as their fields will be, so that the scrollbar stays still when they give way. */
export function sizeStandIns(standIns: readonly HTMLElement[]): void {
  const unsized = standIns.filter((standIn) => !unitOf(standIn));
  // All reading comes before any writing, which keeps this to one layout.
  const lists = new Set(unsized.map(({ parentElement }) => parentElement));
  const units = new Map([...lists].map((list) => [list, list && heightPerField(list)]));
  for (const standIn of unsized) {
    const unit = units.get(standIn.parentElement);
    if (unit && Number.isFinite(unit)) setUnit(standIn, `${unit}px`);
  }
}
