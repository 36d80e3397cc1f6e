import assert from 'node:assert/strict';
import { test } from 'node:test';
import { matchesFormat } from './formats.js';

const EXAMPLES: Record<string, [valid: string[], invalid: string[]]> = {
  date: [
    ['2024-02-29', '2000-02-29', '0001-01-01', '2023-12-31'],
    ['2023-02-29', '1900-02-29', '2023-04-31', '0001-13-13', '2023-00-10', '2023-1-01', '2023-01-01\n', ''],
  ],
  time: [
    ['09:15:00Z', '09:15:00.250+05:45', '23:59:60z', '00:59:60+01:00', '18:59:60-05:00'],
    ['09:15:00', '09:15Z', '24:10:00Z', '09:15:60Z', '23:59:60+02:00', '09:15:00+0545', '09:15:00.Z'],
  ],
  'date-time': [
    ['2024-02-29T09:15:00Z', '2024-02-29t09:15:00.5-03:30'],
    ['2024-02-29T09:15:00', '2023-02-29T09:15:00Z', '2024-02-29 09:15:00Z', '2024-02-29'],
  ],
  duration: [
    ['P3W', 'P2Y6M', 'PT45M', 'P7DT3H20M'],
    ['P', 'P3DT', 'P3W2D', 'PT3D', '3D', 'P1.5D'],
  ],
  email: [
    ['ines@example.org', "o'neil+tag@mail.example", '"a b"@example.org', 'a@[10.0.0.1]', 'a@[IPv6:fe80::1]'],
    [
      'ines',
      'ines@',
      'a@b@example.org',
      'a..b@example.org',
      'a b@example.org',
      'a@-b.org',
      'inès@example.org',
    ],
  ],
  'idn-email': [['inès@bücher.example'], ['inès', 'in ès@example.org']],
  hostname: [
    ['a', 'a-1.example.org', `${'a'.repeat(63)}.org`],
    ['', 'a..b', 'a-.org', 'a_b', `${'a'.repeat(64)}.org`, `${'a.'.repeat(127)}a`],
  ],
  ipv4: [
    ['10.0.199.255', '0.0.0.0'],
    ['10.0.0', '10.0.0.256', '10.0.0.01', '10.0.0.1.'],
  ],
  ipv6: [
    ['::', 'fe80::1', 'a:b:c:d:e:f:0:1', '::ffff:10.0.0.1'],
    ['', 'a:b', 'a::b::c', 'a:b:c:d::e:f:0:1', 'g::', '10.0.0.1::', ':::'],
  ],
  uri: [
    ['https://me@example.org:8080/a%20b?q=1#top', 'urn:isbn:123', 'http://[fe80::1]/'],
    ['example.org', '/a', 'https://a b', 'https://a/%2', 'https://a:b/', 'https://a/#b#c', 'https://é.org'],
  ],
  'uri-reference': [
    ['', '../a', '#top', '//example.org', 'a/b:c'],
    ['a b', '2:a', '/[a]'],
  ],
  iri: [['https://bücher.example/é'], ['é', 'é://a', 'https://é /']],
  'iri-reference': [['/é'], ['/é\\']],
  url: [
    ['https://example.org', 'ftp://bücher.example/a'],
    ['example.org', 'mailto:a@example.org', 'https://', 'https:///a'],
  ],
  'uri-template': [
    ['/users/{id}{?page,tags*}', '{name:3}'],
    ['/{id', '/{}', '/{a b}', '/a b'],
  ],
  uuid: [
    ['0f8FAD5b-d9cb-469f-a165-70867728950e'],
    ['0f8fad5bd9cb469fa16570867728950e', '0f8fad5b-d9cb-469f-a165-70867728950'],
  ],
  'json-pointer': [
    ['', '/', '/a~1b/~0'],
    ['a', '/~', '/~2'],
  ],
  'relative-json-pointer': [
    ['0', '2#', '10/a'],
    ['', '/a', '02', '2#/a'],
  ],
  regex: [
    ['^a+$', '\\_'],
    ['(', '[b-a]'],
  ],
};

for (const [format, [valid, invalid]] of Object.entries(EXAMPLES)) {
  test(`the format ${format} accepts what it should and nothing else`, () => {
    assert.deepEqual(
      [...valid, ...invalid].filter((text) => matchesFormat(format, text)),
      valid,
    );
  });
}

test('an unknown format accepts any text', () => {
  for (const format of ['colour', 'constructor']) assert.ok(matchesFormat(format, '?'));
});

test('megabytes of awkward text neither overflow nor hang', () => {
  for (const unit of ['a', '1', 'a.', '/', ':', '@', '%', '{', '#', 'é']) {
    for (const start of ['', 'a://', 'a://[', '{', '09:15:00.']) {
      const text = `${start}${unit.repeat(500_000)}}`;
      for (const format of Object.keys(EXAMPLES)) matchesFormat(format, text);
    }
  }
});
