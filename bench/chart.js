import { LIBRARIES } from './libraries.js';
import { number } from './numbers.js';

const PANELS = [
  ['mount', 'fields-20', 'Mount CPU, 20 fields'],
  ['mount', 'fields-200', '200 fields'],
  ['mount', 'fields-2000', '2,000 fields'],
  ['key', 'fields-20', 'Key press CPU, 20 fields'],
  ['key', 'fields-200', '200 fields'],
  ['key', 'fields-2000', '2,000 fields'],
];
const COLOURS = { own: '#0369a1', peer: '#a1a1aa' };

/** Bars in milliseconds for the mount and a key press, at three sizes. Each panel has its own scale. */
export function chart({ libraries, results }) {
  const shown = libraries.filter((library) => LIBRARIES[library].role !== 'floor');
  const lineHeight = 44 + 20 * shown.length;
  const panel = ([measure, workload, title], position) => {
    const [left, top] = [170 + 220 * (position % 3), 26 + lineHeight * Math.floor(position / 3)];
    const values = shown.map((library) => results[workload][library][measure]?.median);
    const longest = Math.max(...values.filter(Boolean));
    const bars = shown.map((library, index) => {
      const { name, role } = LIBRARIES[library];
      const [y, width] = [top + 10 + 20 * index, Math.ceil((160 * (values[index] ?? 0)) / longest)];
      const figure = values[index] ? `${number(values[index])} ms` : results[workload][library].failure;
      const label = position % 3 ? '' : `<text x="160" y="${y + 12}" text-anchor="end">${name}</text>`;
      return `${label}<rect x="${left}" y="${y}" width="${width}" height="14" fill="${COLOURS[role]}"/><text x="${left + width + 4}" y="${y + 12}">${figure}</text>`;
    });
    return `<text x="${left}" y="${top}" font-weight="bold">${title}</text>${bars.join('')}`;
  };
  return `<svg xmlns="http://www.w3.org/2000/svg" width="840" height="${2 * lineHeight + 10}" font-family="sans-serif" font-size="12" fill="#18181b"><rect width="100%" height="100%" rx="6" fill="#fff"/>${PANELS.map(panel).join('')}</svg>\n`;
}
