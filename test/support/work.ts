// Counts work without a clock. Import it first: the engine only counts in code that it compiles afterwards.
import { Session } from 'node:inspector';

const session = new Session();
session.connect();
session.post('Profiler.enable');
session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });

/** How often each function and block has run since the last call. */
function takeCounts() {
  let scripts;
  session.post('Profiler.takePreciseCoverage', (error, answer) => (scripts = answer.result));
  return scripts
    .filter(({ url }) => url.startsWith('file:') && url !== import.meta.url)
    .flatMap(({ functions }) => functions);
}

/** The engine does not count inside its own functions, so those that search a list are charged its length. */
const SEARCHES = ['includes', 'indexOf'];

/** The blocks that `work` runs and the items that it searches, in all and by function. */
export function countWork(work: () => unknown) {
  const originals = SEARCHES.map((name) => Array.prototype[name]);
  let searched = 0;
  SEARCHES.forEach((name, index) => {
    Array.prototype[name] = function (...inputs) {
      searched += this.length;
      return originals[index].apply(this, inputs);
    };
  });
  takeCounts();
  try {
    work();
  } finally {
    SEARCHES.forEach((name, index) => (Array.prototype[name] = originals[index]));
  }
  const parts = [
    { name: 'searches in lists', count: searched },
    ...takeCounts().map(({ functionName, ranges }) => ({
      name: `${functionName}@${ranges[0].startOffset}`,
      count: ranges.reduce((sum, { count }) => sum + count, 0),
    })),
  ].sort((a, b) => b.count - a.count);
  return { total: parts.reduce((sum, { count }) => sum + count, 0), parts };
}
