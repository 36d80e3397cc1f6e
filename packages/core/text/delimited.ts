/**
 * Rows of cells, as spreadsheets copy them. A cell that is wholly in double quotes may hold separators, line
 * breaks and doubled quotes; any other quote is text. `separators` goes into a character class.
 */
export function readDelimited(given: string, separators: string): string[][] {
  const text = given.replace(/\r\n?/g, '\n');
  const end = `[${separators}\\n]|$`;
  const cell = new RegExp(`(?: *"([^"]*(?:""[^"]*)*)" *|([^${separators}\\n]*))(${end})`, 'y');
  const rows: string[][] = [[]];
  for (let match = cell.exec(text); match; match = match[3] ? cell.exec(text) : null) {
    const [, quoted, bare = '', ending] = match;
    rows.at(-1)?.push(quoted?.replaceAll('""', '"') ?? bare.trim());
    if (ending === '\n') rows.push([]);
  }
  return rows;
}
