// Real schemas, each with files that its contributors labelled valid or invalid.
import { join } from 'node:path';
import { jsonFiles, readText, schemaNames } from './files.js';
import { Score } from './score.js';
import { inTabs } from './tabs.js';
import { WidgetShare } from './widget-share.js';

export async function run(folder: string, grep?: RegExp) {
  const names = schemaNames(folder, grep);
  const opened = new Score('schemas open empty in both modes, and keep each sample while filling defaults');
  const verdicts = {
    valid: new Score('valid samples come back deep-equal and valid'),
    invalid: new Score('invalid samples are refused with a visible reason'),
  };
  const share = new WidgetShare();

  await inTabs(names, async (name, tab) => {
    const schema = readText(join(folder, name, 'schema.json'));
    const faultsOnOpening = [];
    const open = async (what: string, defaults: string, data?: string) => {
      const { faults } = await tab.run('open', { schema, data, defaults });
      faultsOnOpening.push(...faults.map((fault) => `${what}, defaults="${defaults}": ${fault}`));
    };

    await open('empty', 'fill');
    await open('empty', 'hint');
    for (const [label, score] of Object.entries(verdicts)) {
      for (const file of jsonFiles(join(folder, name, label))) {
        const data = readText(join(folder, name, label, file));
        await open(`${label}/${file}`, 'fill', data);
        const { faults, leaves } = await tab.run('submitSample', { schema, data, valid: label === 'valid' });
        score.record(`${name}/${label}/${file}`, faults);
        if (leaves) share.add(`${name}/${label}/${file}`, leaves);
      }
    }
    opened.record(name, faultsOnOpening);
  });

  // The aim is for the whole corpus, so a selection gets the details and no verdict.
  if (grep) share.listAll();
  else share.judge();
  return [opened, verdicts.valid, verdicts.invalid, share];
}
