import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { test } from 'node:test';
import { Language } from '../core/text/language.js';
import { ENGLISH as OF_CORE } from '../core/text/messages.js';

const FEATURES = `${import.meta.dirname}/../features`;
const ofFeatures = readdirSync(FEATURES).filter(
  (name) => name !== 'shared' && existsSync(`${FEATURES}/${name}/words.ts`),
);
const ENGLISH = Object.assign(
  { ...OF_CORE },
  ...(await Promise.all(
    ofFeatures.map(async (name) => (await import(`../features/${name}/words.js`)).WORDS),
  )),
);

const TAGS = readdirSync(import.meta.dirname).flatMap((file) => /^([\w-]+)\.ts$/.exec(file)?.[1] ?? []);
const locales = Object.fromEntries(
  await Promise.all(TAGS.map(async (tag) => [tag, (await import(`./${tag}.js`)).default])),
);

const formsOf = (message) => (typeof message === 'string' ? { other: message } : message);
const placeholders = (text: string) => (text.match(/\{\w+\}/g) ?? []).sort();

test('there are eight languages', () => {
  assert.deepEqual(TAGS.toSorted(), ['ar', 'de', 'en', 'es', 'fr', 'ja', 'pt', 'zh']);
});

for (const [tag, messages] of Object.entries({ ...locales, en: ENGLISH })) {
  test(`${tag} has every text, and no other`, () => {
    assert.deepEqual(Object.keys(messages).sort(), Object.keys(ENGLISH).sort());
  });

  test(`${tag} has the placeholders of English`, () => {
    for (const [key, english] of Object.entries(ENGLISH)) {
      for (const [category, text] of Object.entries(formsOf(messages[key]))) {
        // Arabic says "one" and "two" with the noun alone.
        const isSpelledOut = tag === 'ar' && /^(one|two)$/.test(category);
        const expected = isSpelledOut ? [] : placeholders(formsOf(english).other);
        assert.deepEqual(placeholders(text), expected, `${key}.${category}`);
      }
    }
  });

  test(`${tag} has a plural form for each count up to 200`, () => {
    const rules = new Intl.PluralRules(tag);
    const needed = new Set(Array.from({ length: 200 }, (_, index) => rules.select(index + 1)));
    for (const [key, message] of Object.entries(messages))
      if (typeof message !== 'string') assert.deepEqual(new Set(Object.keys(message)), needed, key);
  });
}

test('a count picks its plural form', () => {
  const minItems = (tag: string, limit: number) => Language.of(tag).text('minItems', { limit });
  assert.equal(minItems('de', 1), 'Fügen Sie mindestens 1 Eintrag hinzu');
  assert.equal(minItems('de', 2), 'Fügen Sie mindestens 2 Einträge hinzu');
  assert.deepEqual(
    [2, 3, 11].map((limit) => minItems('ar', limit)),
    ['أضف عنصرين على الأقل', 'أضف 3 عناصر على الأقل', 'أضف 11 عنصرًا على الأقل'],
  );
});

test('a region falls back on its language, and an unknown language on English', () => {
  const submit = (tag: string) => Language.of(tag).text('submit');
  assert.deepEqual(['de-AT', 'pt_BR', 'zh-Hans-CN', 'fi'].map(submit), [
    'Absenden',
    'Enviar',
    '提交',
    'Submit',
  ]);
});

test("the page's own wording goes over a locale", () => {
  const language = Language.of('fr', { submit: 'Commander' });
  assert.deepEqual([language.text('submit'), language.text('add')], ['Commander', 'Ajouter']);
});
