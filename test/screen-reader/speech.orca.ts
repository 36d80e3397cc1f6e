// What Orca speaks while a form is filled in by keyboard. `TRANSCRIPT=1` prints it.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { startListener, type Listener } from './listener.js';

const BROWSERS = process.env.TEST_BROWSER?.split(',') ?? ['chromium', 'firefox'];
const TAGS = process.env.TEST_TAG?.split(',') ?? ['json-schema-form', 'jsf-system'];

const times = (speech: string, words: string) => speech.split(words).length - 1;

function scenes(person: () => Listener, tag: string) {
  const open = (form: string) => person().open(tag, form);
  const hears = async (act: 'press' | 'type', keys: string, pattern: RegExp) => {
    const speech = await person()[act](keys, pattern);
    assert.match(speech, pattern);
    return speech;
  };
  const press = (key: string, pattern = /|/) => hears('press', key, pattern);
  const type = (text: string, pattern = /|/) => hears('type', text, pattern);
  const pressUntil = async (key: string, pattern: RegExp) => {
    for (let count = 0; count < 8; count++) if (pattern.test(await person().press(key))) return;
    assert.fail(`${key} never led to ${pattern}`);
  };

  it('names and describes each control, once', async () => {
    await open('controls');
    const name = await press('Tab', /Name entry required\. As on your passport/);
    assert.deepEqual([times(name, 'Name'), times(name, 'passport')], [1, 1]);
    assert.doesNotMatch(name, /invalid/);
    await type('Ada');
    await press('Tab', /Age entry/);
    await press('Tab', /Newsletter check box not checked\. Once a month/);
    await press('Tab', /Plan combo box\..*Change it any time/);
    await press('Tab', /Size panel\. Small\. not selected radio button/);
    await press('Tab', /(?=.*Address panel\. City entry)(?=.*Size: This field is required)/);
    await press('Return', /(?=.*There is 1 problem)(?=.*Small)/);
  });

  it('says an error on blur with the name of its field, and counts them at a refusal', async () => {
    await open('errors');
    await press('Tab', /Name entry/);
    await type('a');
    const left = await press('Tab', /City entry.*Name: Enter at least 3 characters/);
    assert.equal(times(left, 'at least 3'), 1);
    await press('Tab', /Submit.*City: This field is required/);
    const refusal = await press('Return', /(?=.*There are 2 problems)(?=.*Name entry.*Enter at least 3)/);
    assert.deepEqual([times(refusal, 'problems'), times(refusal, 'at least 3')], [1, 1]);
    await pressUntil('Tab', /City: This field is required link/);
    await press('Return', /City entry required.*This field is required/);
  });

  it('follows a switch of branch', async () => {
    await open('branches');
    await press('Tab', /Kind of Payment combo box\. Card/);
    if (tag === 'jsf-system') await press('Down', /Transfer/);
    else {
      await pressUntil('Down', /Transfer/);
      await press('Return', /Kind of Payment combo box\. Transfer/);
    }
    await press('Tab', /Payment panel\. Account entry required/);
  });

  it('tells of a row that is added, moved and removed', async () => {
    await open('rows');
    await pressUntil('Tab', /Add to Guests/);
    await press('Return', /(?=.*Guests 2 entry)(?=.*Guests 2 added)/);
    await pressUntil('Tab', /Move Guests 2 up/);
    assert.equal(times(await press('Return', /Moved to position 1 of 2/), 'Moved'), 1);
    await press('Tab', /Remove Guests 1/);
    await press('Return', /Guests 1 removed/);
  });

  it('says why a step stays, and which one opens', async () => {
    await open('steps');
    await pressUntil('Tab', /Name entry/);
    await press('Return', /Name: This field is required/);
    await type('Ada');
    await press('Return', /Step 2 of 3: Delivery/);
    await press('Return', /Step 3 of 3: Review/);
    await press('Tab', /Edit: Account/);
  });

  it('says that a check is pending, and its answer', async () => {
    await open('check');
    await press('Tab', /User name entry/);
    await type('ada', /Checking….*User name: That name is taken/);
  });

  it('reads the settings view: search, Reset, outline and folds', async () => {
    await open('settings');
    await press('Tab', /Search settings entry/);
    await type('time', /1 setting found[^✂]*$/);
    await press('Return', /Timeout entry 60/);
    await press('Tab', /Reset Timeout\. Default: 30/);
    await press('Return', /Timeout reset/);
    await open('settings');
    await pressUntil('Tab', /Outline tree All settings Set: 3/);
    await press('Down', /Cache Set: 1/);
    await pressUntil('Tab', /Show 9 more collapsed/);
    await pressUntil('Tab', /alpha collapsed/);
    await press('Return', /expanded/);
  });

  it('jumps to the last field of a form of 100', async () => {
    await open('medium');
    await press('shift+e', /Question 100 entry/);
  });

  it('reaches far fields of a form of 1,000 in browse mode', async () => {
    await open('long');
    // Into the first wide block. Only one screen was drawn at the start.
    for (let number = 1; number <= 76; number++) await press('e', RegExp(`Question ${number} entry`));
    await press('ctrl+End', /End link/);
    for (let number = 1000; number > 990; number--)
      await pressUntil('Up', RegExp(`Question ${number} entry`));
  });
}

for (const browser of BROWSERS)
  describe(`Orca with ${browser}`, () => {
    let listener: Listener;
    before(async () => void (listener = await startListener(browser)));
    after(() => listener?.close());
    for (const tag of TAGS) describe(tag, () => scenes(() => listener, tag));
  });
