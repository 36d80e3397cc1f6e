import { deepEqual, type FormError, type Language } from '../../core/internal.js';
import type { Run } from './run.js';
import type { Site } from './site.js';
import type { Upload } from './upload.js';
import { say } from './words.js';

/** The values that the options do not offer. Nothing while there is no list to judge by. */
export const unlisted = ({ listed, chosen }: Site): readonly unknown[] =>
  listed
    ? chosen.filter((value) => !listed.some((option) => !option.disabled && deepEqual(option.value, value)))
    : [];

export function failureOf(site: Site, run: Run, language: Language): string {
  const key = run === site.check ? 'checkFailed' : run === site.compute ? 'computeFailed' : 'optionsFailed';
  return say(language, `logic.${key}`, { reason: run.reason });
}

/** Whether a submit has to know how this run ends. */
export const matters = (site: Site, run: Run): boolean =>
  run === site.check ||
  run === site.compute ||
  (run === site.options && site.mustBeListed && site.chosen.length > 0);

/** What stands in the way of a submit at one value. */
export function errorsOf(
  site: Site,
  uploads: Iterable<Upload>,
  isCyclic: boolean,
  language: Language,
): FormError[] {
  const { check, pointer } = site;
  const found: [keyword: string, message: unknown][] = [
    ['check', check.state === 'done' && check.result],
    ['enum', site.mustBeListed && unlisted(site).length && language.text('enum')],
    ['exception', isCyclic && say(language, 'logic.cycle')],
  ];
  for (const run of site.runs)
    if (run.state === 'failed' && matters(site, run) && !isCyclic)
      found.push(['exception', failureOf(site, run, language)]);
  for (const { state, file, reason } of uploads)
    if (state === 'failed')
      found.push(['exception', say(language, 'logic.uploadFailed', { name: file.name, reason })]);
  return found.flatMap(([keyword, message]) =>
    message ? { pointer, keyword, message: String(message), schemaPointer: '' } : [],
  );
}
