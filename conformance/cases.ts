// What a person does to a form and what must follow, one case a line.
import { join } from 'node:path';
import { readText } from './files.js';
import { Score } from './score.js';
import { inTabs } from './tabs.js';

export async function run(folder: string, grep?: RegExp) {
  const lines = readText(join(folder, 'cases.jsonl'))
    .split('\n')
    .filter((line) => line.trim() && (!grep || grep.test(JSON.parse(line).id)));
  const score = new Score('cases pass');
  await inTabs(lines, async (line, tab) => {
    const { id, timezone } = JSON.parse(line);
    // JSON travels as text: Puppeteer would lose a key named `__proto__`.
    const { faults } = await tab.run('actOut', line, timezone);
    score.record(id, faults);
  });
  return [score];
}
