import type { FieldOption } from '../../element/index.js';

/** A select's options, with those of each group inside what `wrap` makes. */
export function inGroups(
  options: readonly FieldOption[],
  draw: (option: FieldOption, index: number) => unknown,
  wrap: (label: string, drawn: unknown[]) => unknown,
): unknown[] {
  if (options.every(({ group }) => group === undefined)) return options.map(draw);
  const groups = new Map<string | undefined, unknown[]>();
  options.forEach((option, index) => {
    if (!groups.has(option.group)) groups.set(option.group, []);
    groups.get(option.group)?.push(draw(option, index));
  });
  return [...groups].flatMap(([label, drawn]) => (label === undefined ? drawn : [wrap(label, drawn)]));
}
