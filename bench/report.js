import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'prettier';
import { loadedSize, sizeOf } from '../scripts/sizes.js';
import { LIBRARIES } from './libraries.js';
import { number } from './numbers.js';

const DOCS = join(import.meta.dirname, '../docs');

const MEASURES = {
  usable: 'Usable',
  mount: 'Mount',
  key: 'Key',
  searchKey: 'Search key',
  scroll: 'Scroll',
  keyAfterScroll: 'Key after scrolling',
  heap: 'Heap',
};

const pairs = (measures, workloads) =>
  workloads.flatMap((workload) => measures.map((measure) => [measure, workload]));

const SMALL = [
  ...pairs(['mount', 'key'], ['fields-20']),
  ...pairs(['usable', 'mount', 'key'], ['fields-200']),
];
const LARGE = [
  ...pairs(['mount', 'key', 'scroll', 'keyAfterScroll', 'heap'], ['fields-2000']),
  ...pairs(['mount', 'key'], ['rows-500']),
];
const OTHERS = pairs(['mount', 'key'], ['conditionals', 'select-5000', 'real-schema']);

const table = (title, head, rows) =>
  rows.length
    ? `### ${title}\n\n${[head, head.map((_, index) => (index ? '--:' : '--')), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`
    : [];

export async function tables({ version, libraries, sizes, results, inNode }) {
  const medianOf = (library, [measure, workload]) => results[workload]?.[library]?.[measure]?.median;

  /** With `alike`, only peers of the same look count. */
  function ratio(library, column, alike) {
    const peers = libraries.filter(
      (peer) =>
        LIBRARIES[peer].role === 'peer' && (!alike || LIBRARIES[peer].look === LIBRARIES[library].look),
    );
    const value =
      medianOf(library, column) / Math.min(...peers.flatMap((peer) => medianOf(peer, column) ?? []));
    return value ? `**${value.toFixed(2)}×**` : '';
  }

  function comparison(title, wanted, { isSmall = false } = {}) {
    const columns = wanted.filter(([, workload]) => results[workload]);
    const cell = (library, [measure, workload]) => {
      const { [measure]: figure, failure = '' } = results[workload][library] ?? {};
      if (!figure) return failure;
      const spread = isSmall ? ` (${number(figure.least)}–${number(figure.most)})` : '';
      return number(figure.median) + spread;
    };
    const ran = libraries.filter((library) => columns.some(([, workload]) => results[workload][library]));
    const rows = ran.map((library) => [LIBRARIES[library].name, ...columns.map((one) => cell(library, one))]);
    for (const library of ran.filter((one) => LIBRARIES[one].role === 'own'))
      rows.push([
        `${LIBRARIES[library].name} ÷ best ${isSmall ? 'like ' : ''}peer`,
        ...columns.map((column) => ratio(library, column, isSmall)),
      ]);
    const head = columns.map(
      ([measure, workload]) => `${MEASURES[measure]}, ${workload.replace('fields-', '')}`,
    );
    return table(title, ['', ...head], rows);
  }

  const ownMeasures = ['mount', 'key', 'searchKey'];
  const alone = Object.entries(results)
    .filter(([, byLibrary]) => Object.keys(byLibrary).join() === 'ours')
    .map(([name, { ours }]) => [
      name,
      ...ownMeasures.map((one) => (ours[one] ? number(ours[one].median) : '')),
    ]);
  const [core, shoelace, system] = await Promise.all(
    [sizeOf('/core'), loadedSize(''), loadedSize('/system')].map(async (size) => number((await size) / 1000)),
  );
  const peerSizes = libraries
    .filter((library) => LIBRARIES[library].role === 'peer')
    .map((library) => `${LIBRARIES[library].name} ${number(sizes[library] / 1000)}`);
  const inNodeRows = Object.entries(inNode ?? {});
  const sections = [
    `Milliseconds in ${version}, as medians; heap in MB. Brackets hold the least and the most of all rounds.`,
    comparison('Ordinary forms', SMALL, { isSmall: true }),
    comparison('Large forms', LARGE),
    comparison('Other shapes', OTHERS),
    table('Ours alone', ['', ...ownMeasures.map((measure) => MEASURES[measure])], alone),
    table(
      'In Node',
      ['', ...Object.keys(inNodeRows[0]?.[1] ?? {})],
      inNodeRows.map(([name, times]) => [name, ...Object.values(times).map(number)]),
    ),
    '### Size',
    `A page with 20 fields loads ${shoelace} kB gzip with the default entry, and ${system} kB with \`/system\`. \`/core\` is ${core} kB.\nThe peers, with their frameworks: ${peerSizes.join(', ')}.`,
  ];
  return format(sections.flat().join('\n\n'), { parser: 'markdown' });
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
