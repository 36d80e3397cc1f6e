import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'prettier';
import { loadedSize, sizeOf } from '../scripts/sizes.js';
import { LIBRARIES } from './build.js';

const DOCS = join(import.meta.dirname, '../docs');

const MEASURES = {
  usable: 'Time until usable (ms)',
  mount: 'Mount CPU (ms)',
  key: 'Key press CPU (ms)',
  searchKey: 'Search key CPU (ms)',
  searchKeyMean: 'Search key CPU, mean (ms)',
  scroll: 'CPU to scroll to the end (ms)',
  keyAfterScroll: 'Key press CPU after scrolling (ms)',
  heap: 'JavaScript heap (MB)',
};

/** The measure, the workload, the highest ratio allowed, and our own workload and measure to compare with in place of the best peer. */
const TARGETS = [
  ['mount', 'fields-2000', 1 / 5],
  ['mount', 'rows-500', 1 / 5],
  ['usable', 'fields-200', 2 / 3],
  ['key', 'fields-2000', 1 / 3],
  ['key', 'rows-500', 1 / 3],
  ['key', 'fields-2000', 1.5, 'fields-20'],
  ['key', 'fields-20', 1],
  ['key', 'conditionals', 1],
  ['searchKey', 'real-settings', 2, 'real-settings', 'key'],
  ['heap', 'fields-2000', 1 / 2],
  ['mount', 'fields-20000', 10, 'fields-2000'],
  ['key', 'fields-20000', 10, 'fields-2000'],
  ['mount', 'rows-5000', 10, 'rows-500'],
  ['key', 'rows-5000', 10, 'rows-500'],
];

const number = (value) =>
  value.toLocaleString('en', value < 10 ? { maximumSignificantDigits: 2 } : { maximumFractionDigits: 0 });
const table = (title, head, rows) =>
  `### ${title}\n\n${[head, head.map((_, index) => (index ? '--:' : '--')), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`;

function targetRow(medians, [measure, workload, most, own, against = measure]) {
  const { ours, ...peers } = medians[workload] ?? {};
  const others = own ? [medians[own]?.ours] : Object.values(peers);
  const ratio = ours?.[measure] / Math.min(...others.flatMap((other) => other?.[against] ?? []));
  if (!ratio) return [];
  const name = MEASURES[measure].replace(/ \(.*/, '');
  return [
    [
      `${name}, ${workload}`,
      against !== measure ? 'a key in a field' : own ? `our ${own}` : 'best peer',
      `${ratio.toFixed(2)}×`,
      `${most.toFixed(2)}×`,
      ratio <= most ? 'met' : '**missed**',
    ],
  ];
}

export async function tables({ version, runs, libraries, sizes, medians, inNode }) {
  const head = ['Workload', ...libraries.map((library) => LIBRARIES[library])];
  const measured = Object.entries(MEASURES).map(([measure, title]) => {
    const cell = (result) =>
      result?.[measure] === undefined ? (result?.failure ?? '') : number(result[measure]);
    const rows = Object.entries(medians).filter(([, results]) =>
      Object.values(results).some((result) => measure in result),
    );
    return table(
      title,
      head,
      rows.map(([name, results]) => [name, ...libraries.map((library) => cell(results[library]))]),
    );
  });
  const [core, shoelace, system] = await Promise.all(
    [sizeOf('/core'), loadedSize(''), loadedSize('/system')].map(async (size) => number((await size) / 1000)),
  );
  const sections = [
    `Medians of ${runs} runs in ${version}.`,
    table(
      'Targets',
      ['Measure', 'Against', 'Ours', 'At most', 'Target'],
      TARGETS.flatMap((target) => targetRow(medians, target)),
    ),
    ...measured,
    table(
      'Gzip size (kB)',
      ['', ...head.slice(1)],
      [['All chunks, with the framework', ...libraries.map((library) => number(sizes[library] / 1000))]],
    ),
    `\`/core\` is ${core} kB. A page with 20 fields loads ${shoelace} kB with the default entry, and ${system} kB with \`/system\`.`,
  ];
  if (inNode) {
    const rows = Object.entries(inNode).map(([name, times]) => [name, ...Object.values(times).map(number)]);
    sections.push(table('In Node (ms)', ['Workload', ...Object.keys(Object.values(inNode)[0])], rows));
  }
  return format(sections.join('\n\n'), { parser: 'markdown' });
}

/** Bars for the mount and a key press at 2,000 fields. */
export function chart({ libraries, medians }) {
  const results = medians['fields-2000'];
  const height = 50 + 26 * libraries.length;
  const panel = (measure, left) => {
    const values = libraries.map((library) => results[library][measure]);
    const longest = Math.max(...values.filter(Boolean));
    const bars = values.map((value = 0, index) => {
      const [y, width] = [40 + 26 * index, Math.max(2, Math.round((220 * value) / longest))];
      const label = value ? number(value) : results[libraries[index]].failure;
      return `<rect x="${left}" y="${y}" width="${width}" height="18" fill="${libraries[index] === 'ours' ? '#0369a1' : '#a1a1aa'}"/><text x="${left + width + 6}" y="${y + 14}">${label}</text>`;
    });
    return `<text x="${left}" y="26" font-weight="bold">${MEASURES[measure]}, 2,000 fields</text>${bars.join('')}`;
  };
  const labels = libraries.map(
    (library, index) => `<text x="170" y="${54 + 26 * index}" text-anchor="end">${LIBRARIES[library]}</text>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="770" height="${height}" font-family="sans-serif" font-size="13" fill="#18181b"><rect width="100%" height="100%" rx="6" fill="#fff"/>${labels.join('')}${panel('mount', 180)}${panel('key', 480)}</svg>\n`;
}

/** Replaces the figures in the manual, so that it has those of one run. */
export function publish(text, svg) {
  const page = join(DOCS, 'performance.md');
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(/(?<=## Results\n\n)[^]*?(?=\n## )/, () => text),
  );
  writeFileSync(join(DOCS, 'images/performance.svg'), svg);
}
