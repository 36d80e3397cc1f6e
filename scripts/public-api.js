import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';

const FLAGS = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias;

/** Each entry that has code, with its source file. */
function entries() {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  return Object.entries(exports).flatMap(([entry, target]) => {
    const source = (target.default ?? target).replace('./dist/', 'packages/').replace(/\.js$/, '.ts');
    if (!/^packages\/.*\.ts$/.test(source)) return [];
    if (!entry.endsWith('*')) return [[entry, source]];
    const files = readdirSync(source.replace('*.ts', '')).filter((file) => /^[\w-]+\.ts$/.test(file));
    return files.sort().map((file) => [entry.replace('*', file.slice(0, -3)), source.replace('*.ts', file)]);
  });
}

const isOurs = ({ declarations = [] }) =>
  declarations.some((node) => !node.getSourceFile().fileName.includes('node_modules'));

function exportLines() {
  const list = entries();
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const program = ts.createProgram(
    list.map(([, source]) => source),
    ts.parseJsonConfigFileContent(config, ts.sys, '.').options,
  );
  const checker = program.getTypeChecker();
  const text = (type) => checker.typeToString(type, undefined, FLAGS);
  const expanded = new Set();

  function describe(name, symbol) {
    if (symbol.flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Variable)) {
      const type = checker.getTypeOfSymbol(symbol);
      // An overload cannot have the default that its function has, yet an optional last parameter is the same.
      const spelt = (call, _, all) =>
        checker
          .signatureToString(call, undefined, FLAGS)
          .replace(/ \| undefined(?=\): )/, all[1] ? '' : '$&');
      const calls = type.getCallSignatures().map(spelt);
      return calls.length ? calls.map((call) => name + call) : [`${name}: ${checker.typeToString(type)}`];
    }
    // The manifest has the members of the elements.
    if (expanded.has(symbol) || checker.getDeclaredTypeOfSymbol(symbol).getProperty('attachShadow'))
      return [name];
    expanded.add(symbol);
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const members = checker.getPropertiesOfType(type).filter(isOurs);
    const member = (property) =>
      `${name}.${property.name}${property.flags & ts.SymbolFlags.Optional ? '?' : ''}: ${checker.typeToString(checker.getTypeOfSymbol(property), undefined, ts.TypeFormatFlags.NoTruncation)}`;
    return members.length && name.split(' ')[1] !== 'Messages'
      ? [name, ...members.map(member)]
      : [members.length ? name : `${name} = ${text(type)}`];
  }

  return list.flatMap(([entry, source]) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(source)))
      .flatMap((symbol) =>
        describe(
          `${entry} ${symbol.name}`,
          symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
        ),
      ),
  );
}

const MESSAGE_KEYS =
  /(?:"[\w.-]+"(?: \| )?){100,}|(?:"[\w.-]+" \| )+\.\.\. \d+ more \.\.\. \| "[\w.-]+"|(?:readonly "?[\w.-]+"?\?: Message \| undefined; ){100,}/;

/**
 * Some types spell out the keys of all messages, in an order that varies. Such a line stays as it was recorded while
 * all of its keys exist, and each key has a line of its own, so that a new one does not look like a break.
 */
function withStableKeys(lines, recorded) {
  const keysIn = (line) =>
    MESSAGE_KEYS.exec(line)?.[0]
      .replace(/readonly|Message|undefined|\.\.\. \d+ more \.\.\./g, '')
      .match(/[\w.-]+/g) ?? [];
  const frameOf = (line) => line.replace(MESSAGE_KEYS, '…');
  const earlier = new Map(recorded.map((line) => [frameOf(line), line]));
  const keys = new Set(lines.flatMap(keysIn));
  const stable = lines.map((line) => {
    const old = earlier.get(frameOf(line));
    return old && keysIn(old).every((key) => keys.has(key)) ? old : line;
  });
  return [...stable, ...[...keys].map((key) => `message ${key}`)];
}

/** All that a program can rely on, one fact to a line, so that a break shows in a diff. */
export function publicApi(elements) {
  const facts = ({ members, attributes, events, slots, cssParts, cssProperties }) => [
    ...members
      .filter((member) => !member.static)
      .map(({ kind, name, type }) => `${kind} ${name}${type ? `: ${type.text.replace(/\s+/g, ' ')}` : ''}`),
    ...Object.entries({
      attribute: attributes,
      event: events,
      slot: slots,
      part: cssParts,
      css: cssProperties,
    }).flatMap(([kind, items]) => items.map(({ name }) => `${kind} ${name}`)),
  ];
  const shared = facts(elements.find(({ tagName }) => tagName === 'json-schema-form'));
  const ofTags = elements.flatMap((element) => [
    `<${element.tagName}>`,
    ...facts(element)
      .filter((fact) => !shared.includes(fact))
      .map((fact) => `<${element.tagName}> ${fact}`),
  ]);
  const exported = withStableKeys(exportLines(), readFileSync('public-api.txt', 'utf8').split('\n'));
  return `${[...exported, ...ofTags, ...shared.map((fact) => `<*> ${fact}`)].sort().join('\n')}\n`;
}
