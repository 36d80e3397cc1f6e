// How long the large schemas are in the settings view, each with its first valid sample.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { jsonFiles, readText, schemaNames } from './files.js';
import { Score } from './score.js';
import { inTabs } from './tabs.js';

const LARGE_BYTES = 15_000;
const SCREEN = { width: 1280, height: 720 };
const MOST_SCREENS = 4;

export async function run(folder: string, grep?: RegExp) {
  const names = schemaNames(folder, grep).filter(
    (name) => statSync(join(folder, name, 'schema.json')).size > LARGE_BYTES,
  );
  const score = new Score('large schemas open in the settings view with their sample unchanged');
  const lengths: { name: string; screens: number }[] = [];

  await inTabs(names, async (name, tab) => {
    const [sample] = jsonFiles(join(folder, name, 'valid'));
    const schema = readText(join(folder, name, 'schema.json'));
    const data = sample ? readText(join(folder, name, 'valid', sample)) : '{}';
    await tab.resize(SCREEN);
    const { faults, height = Infinity } = await tab.run('measureSettings', { schema, data });
    score.record(name, faults);
    lengths.push({ name, screens: height / SCREEN.height });
  });
  if (!lengths.length) return [score];

  lengths.sort((a, b) => a.screens - b.screens);
  const median = (lengths[(lengths.length - 1) >> 1].screens + lengths[lengths.length >> 1].screens) / 2;
  const describe = ({ name, screens }) => `${name} ${screens.toFixed(1)}`;
  const longest = lengths.slice(-5).reverse().map(describe).join(', ');
  console.log(
    `settings: the median is ${median.toFixed(2)} screens of ${SCREEN.width} × ${SCREEN.height}. Longest: ${longest}`,
  );
  // The aim is for the whole corpus, so a selection gets no verdict.
  if (!grep && median > MOST_SCREENS) score.miss('settings', `the median is over ${MOST_SCREENS} screens`);
  return [score];
}
