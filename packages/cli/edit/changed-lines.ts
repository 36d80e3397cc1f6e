export interface ChangedLine {
  readonly sign: '-' | '+';
  /** In the old text for a line that goes, and in the new one for a line that comes. From 1. */
  readonly number: number;
  readonly text: string;
}

/** Comparing costs the square of the changes. With more, all between the first and the last counts as changed. */
const MOST_COMPARED = 2000;

/** A way through both texts, by its last change. */
interface Way {
  readonly old: number;
  readonly now: number;
  readonly change?: ChangedLine;
  readonly before?: Way;
}

/** The fewest lines that go and come, found as by Myers: the furthest way on each diagonal, for each count of changes. */
export function changedLines(oldText: string, newText: string): ChangedLine[] {
  const [a = [], b = []] = [oldText, newText].map((text) => text.split(/\r\n|\r|\n/));
  while (a.length && b.length && a.at(-1) === b.at(-1)) for (const lines of [a, b]) lines.pop();
  const gone = (at: number): ChangedLine => ({ sign: '-', number: at + 1, text: a[at] ?? '' });
  const come = (at: number): ChangedLine => ({ sign: '+', number: at + 1, text: b[at] ?? '' });
  function slide({ old, now, ...rest }: Way): Way {
    let same = 0;
    while (old + same < a.length && a[old + same] === b[now + same]) same++;
    return { ...rest, old: old + same, now: now + same };
  }

  const start = slide({ old: 0, now: 0 });
  let ways: (Way | undefined)[] = [start];
  while (ways.length <= MOST_COMPARED) {
    const whole = ways.find((way) => way?.old === a.length && way.now === b.length);
    if (whole) {
      const changes = [];
      for (let way: Way | undefined = whole; way?.change; way = way.before) changes.push(way.change);
      return changes.reverse();
    }
    const last = ways;
    ways = Array.from({ length: last.length + 1 }, (_, index) => {
      const [left, above] = [last[index - 1], last[index]];
      const canRemove = left && left.old < a.length;
      if (above && above.now < b.length && !(canRemove && left.old >= above.old))
        return slide({ old: above.old, now: above.now + 1, change: come(above.now), before: above });
      return canRemove
        ? slide({ old: left.old + 1, now: left.now, change: gone(left.old), before: left })
        : undefined;
    });
  }
  return [...a.map((_, at) => gone(at)).slice(start.old), ...b.map((_, at) => come(at)).slice(start.now)];
}
