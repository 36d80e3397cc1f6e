// What a person does to a form and what must follow, one case a line.
import { join } from 'node:path';
import { readText } from './files.js';
import { Score } from './score.js';
import { inTabs, type Tab } from './tabs.js';

export async function run(folder: string, grep: RegExp | undefined, themes: string[]) {
  const lines = ['cases.jsonl', 'changing.jsonl']
    .flatMap((file) => readText(join(folder, file)).split('\n'))
    .filter((line) => line.trim() && (!grep || grep.test(JSON.parse(line).id)));
  const scores = [];
  for (const theme of themes) {
    const score = new Score(`cases pass in <jsf-${theme}>`);
    const actOut = async (line: string, tab: Tab) => {
      const { id, timezone } = JSON.parse(line);
      // JSON travels as text: Puppeteer would lose a key named `__proto__`.
      const { faults } = await tab.run('actOut', line, timezone);
      score.record(`${theme}/${id}`, faults);
    };
    await inTabs(lines, actOut, theme);
    scores.push(score);
  }
  return scores;
}
