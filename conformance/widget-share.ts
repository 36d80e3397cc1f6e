import type { Leaves } from './page/leaves.js';
import { Score } from './score.js';

const AIM_PERCENT = 98;
const WORST_LISTED = 15;

/** The share of the samples' values that have a proper widget. */
export class WidgetShare extends Score {
  private shortfalls: { sample: string; leaves: Leaves; count: number }[] = [];

  constructor() {
    super('sample values have a proper widget');
  }

  add(sample: string, leaves: Leaves) {
    const count = leaves.asJson.length + leaves.unseen.length;
    this.passed += leaves.proper;
    this.total += leaves.proper + count;
    if (count > 0) this.shortfalls.push({ sample, leaves, count });
  }

  judge() {
    if (this.percent >= AIM_PERCENT) return;
    this.miss('widgets', `under ${AIM_PERCENT}% of the values have a proper widget. The worst samples:`);
    this.list(WORST_LISTED);
  }

  listAll() {
    this.list(Infinity);
  }

  override toString() {
    const sum = (kind) => this.shortfalls.reduce((total, { leaves }) => total + leaves[kind].length, 0);
    return `${super.toString()} (${this.percent.toFixed(2)}%; ${sum('asJson')} in JSON text, ${sum('unseen')} in no field)`;
  }

  private get percent() {
    return this.total === 0 ? 0 : (100 * this.passed) / this.total;
  }

  private list(most: number) {
    const describe = (pointers, where) =>
      pointers.length ? [`${pointers.length} ${where} (${pointers[0]})`] : [];
    for (const { sample, leaves } of this.shortfalls.toSorted((a, b) => b.count - a.count).slice(0, most)) {
      const parts = [...describe(leaves.asJson, 'in JSON text'), ...describe(leaves.unseen, 'in no field')];
      console.log(`  ${sample}: ${parts.join(', ')}`);
    }
  }
}
