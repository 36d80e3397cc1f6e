import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { quickBuild, temporaryFolder } from './command.js';

const BIN = join(quickBuild(), 'dist/cli/bin.js');

function run(args: string[], files: Record<string, string | Buffer> = {}, input?: string) {
  const cwd = temporaryFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
  return spawnSync(process.execPath, [BIN, ...args], { cwd, input, encoding: 'utf8' });
}

const placesIn = ({ stdout }) =>
  JSON.parse(stdout).problems.map(({ file, line, column, code }) => `${file}:${line}:${column} ${code}`);

const SCHEMA =
  '{"properties": {"name": {}, "port": {"type": "integer"}}, "required": ["name"], "additionalProperties": false}';
const PORT = '{"properties": {"port": {"type": "integer"}}}';

test('a clean schema and valid data give exit code 0, also from standard input', () => {
  const { status, stdout } = run(['check', 's.json', '--data', '-'], { 's.json': PORT }, 'port: 1');
  assert.deepEqual([status, stdout], [0, 'No problems found.\n']);
});

test('errors of the data have their file, line and column, however the file was saved', () => {
  const files = {
    's.json': SCHEMA,
    'my data.json': Buffer.from('\ufeff{\r\n  "port": "x", // no\r\n  "a\\u001b": 1,\r\n}', 'utf16le'),
    'b.yaml': '# c\nport: 1.5\n',
  };
  const args = ['check', 's.json', '--data', 'my data.json', '--data', 'b.yaml'];
  assert.deepEqual(placesIn(run([...args, '--json'], files)), [
    'my data.json:1:1 required',
    'my data.json:2:11 type',
    'my data.json:3:3 additionalProperties',
    'b.yaml:2:1 required',
    'b.yaml:2:7 type',
  ]);
  const { status, stdout } = run(args, files);
  assert.equal(status, 1);
  assert.match(stdout, /^my data.json:2:11: error: \/port: .+ \[type\]\n.*\/a\\u001b: /m);
});

test('references lead to files beside the schema, and faults are placed in the file that has them', () => {
  const result = run(['check', 'in/s.json', '--ui', 'ui.yaml', '--data', 'd.json', '--json'], {
    'in/s.json':
      '{"$id": "https://example.com/s/root", "properties": {"a": {"$ref": "my%20parts/a.yaml#/$defs/a"}, "b": {"$ref": "https://example.com/s/b"}}}',
    'in/my parts/a.yaml':
      '$defs:\n  a:\n    properties:\n      c: {$ref: ../b.json}\n      d: {$ref: gone.json}\n',
    'in/b.json': '{"type": "integer"}',
    'ui.yaml': 'b:\n  ui:widget: nope\n',
    'd.json': '{"a": {"c": "x"},\n"b": "y"}',
  });
  assert.deepEqual(placesIn(result), [
    `${join('in/my parts/a.yaml')}:5:17 unresolved-ref`,
    'ui.yaml:2:14 unknown-widget',
    'd.json:1:13 type',
    'd.json:2:6 type',
  ]);
});

test('each file that cannot be read is named with its cause', () => {
  const files = {
    's.json': '{\n"a": 1 "b"}',
    'a.json': Buffer.from('"é"', 'latin1'),
    'b.yml': 'a: 1\na: 2',
    'c.json': '',
  };
  const result = run(['check', 's.json', '--json', '--data=a.json', '--data=b.yml', '--data=c.json'], files);
  assert.equal(result.status, 1);
  assert.deepEqual(placesIn(result), [
    's.json:2:8 syntax',
    'a.json:1:2 encoding',
    'b.yml:2:1 duplicate-key',
    'c.json:1:1 syntax',
  ]);
});

test('help succeeds; wrong usage and a missing file give exit code 2', () => {
  assert.match(run(['--help']).stdout, /check SCHEMA/);
  for (const [args, message] of [
    [[], /No command/],
    [['check', 's.json', '--dat'], /Unknown option '--dat'/],
    [['check', 'gone.json'], /gone.json: error: The file does not exist/],
    [['edit', 's.json', '.'], /not a regular file/],
  ] as const) {
    const { status, stdout, stderr } = run([...args], { 's.json': PORT });
    assert.deepEqual([status, stdout], [2, '']);
    assert.match(stderr, message);
  }
});
