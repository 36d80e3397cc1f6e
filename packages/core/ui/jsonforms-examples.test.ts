import assert from 'node:assert/strict';
import { test } from 'node:test';
import { getExamples } from '@jsonforms/examples';
import { formOf } from '../../../test/support/field-tree.js';

const examples = getExamples().filter(({ uischema }) => uischema);

function open(name: string, more = {}) {
  const { schema, uischema, data, config, i18n } = examples.find((example) => example.name === name);
  return formOf({ schema, uiSchema: uischema, uiConfig: config, i18n, data, ...more });
}

/** The scopes of an element's controls, outside details and rules that may hide them. */
const plainScopes = ({ scope, rule, elements = [] }): string[] =>
  rule ? [] : scope ? [scope] : elements.flatMap(plainScopes);

test('all 61 examples with a UI schema have a field for each control', () => {
  assert.equal(examples.length, 61);
  for (const { name, uischema } of examples) {
    const form = open(name);
    for (const scope of plainScopes(uischema))
      assert.ok(form.field(scope.replace(/^#\/?$|#?\/properties/g, '')), `${name}: ${scope}`);
  }
});

test('only one example has a diagnostic, and it is about its schema', () => {
  const faults = examples.flatMap(({ name }) =>
    open(name)
      .faults()
      .map((fault) => `${name}: ${fault}`),
  );
  assert.deepEqual(faults, [
    // It has `additionalItems` on an object.
    'categorization_1713: warning inapplicable-keyword /properties/experiments/items',
  ]);
});

const stateOf = (field) => (!field ? 'hidden' : field.disabled ? 'disabled' : 'open');

/** An example, the field that a rule switches, the field that it watches, and the state for each value. */
const RULES = [
  ['rule', '/kindOfDead', '/dead', [true, 'open'], [false, 'disabled']],
  ['rule', '/kindOfVegetables', '/vegetables', [true, 'open'], [false, 'hidden']],
  ['rule', '/vitaminDeficiency', '/dead', [true, 'hidden'], [false, 'open']],
  ['1884', '/address/city', '/committer', [true, 'open'], [false, 'disabled']],
  ['object', '/user', '/address/state', ['NY', 'hidden'], ['DC', 'open']],
  ['conditional-schema-compositions', '/lastname', '/recurrence', ['Never', 'open'], ['Daily', 'hidden']],
  ['conditional-schema-compositions', '/age', '/recurrence', ['Never', 'open'], ['Daily', 'hidden']],
  ...['categorization', 'categorizationstepper', 'categorization-stepper-nav-buttons'].flatMap((name) => [
    [name, '/address/city', '/provideAddress', [false, 'hidden'], [true, 'open']],
    [name, '/vegetarianOptions/vegan', '/vegetarian', [true, 'open'], [false, 'hidden']],
  ]),
];

for (const [name, switched, watched, ...states] of RULES) {
  test(`in "${name}", ${switched} follows ${watched}`, () => {
    const form = open(name);
    for (const [value, state] of states) {
      form.field(watched).set(value);
      assert.equal(stateOf(form.field(switched)), state, String(value));
    }
  });
}

test('either condition of an OR shows the array', () => {
  const shows = (data: object) => !!open('array-with-detail-and-rule', { data }).field('/comments');
  assert.deepEqual([{}, { occupation: 'developer' }, { enableArray: true }].map(shows), [false, true, true]);
});

test('a rule on the root layout reaches a group that has its own', () => {
  const state = (toggleTopLayout: boolean, toggleBottomLayout: boolean) =>
    stateOf(open('rule-enable', { data: { toggleTopLayout, toggleBottomLayout } }).field('/bottomBoolean'));
  assert.deepEqual(
    [state(true, true), state(false, true), state(true, false)],
    ['open', 'disabled', 'hidden'],
  );
});

test('the rule of a control works inside a category that a rule shows', () => {
  const form = open('categorization', { data: { vegetarian: true } });
  assert.equal(form.field('/vegetarianOptions/otherFavoriteVegetable'), undefined);
  form.field('/vegetarianOptions/favoriteVegetable').set('Other');
  assert.ok(form.field('/vegetarianOptions/otherFavoriteVegetable'));
});

test('the layout that "nestedArray" registers is used for its items', () => {
  const { uischemas } = examples.find(({ name }) => name === 'nestedArray').actions[0].apply({});
  const form = open('nestedArray', { uiSchemas: uischemas });
  assert.deepEqual([form.field('/exampleArray/0').children[0].kind, form.faults()], ['section', []]);
});
