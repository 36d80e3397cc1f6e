import { html, nothing } from 'lit';
import { isLocked, type Field, type FormView } from '../../element/kit/index.js';
import { afterPause } from '../shared/after-pause.js';
import type { Engine } from './engine.js';
import { siteOf } from './fields.js';
import type { Site } from './site.js';
import type { Upload } from './upload.js';
import { failureOf, matters } from './verdict.js';
import { say } from './words.js';

const working = (words: unknown): unknown => html`<span class="spinner"></span>${words}`;

/** What a screen reader hears, too. A failure that blocks the submit is the field's error, and is not said twice. */
function noteOn(site: Site, { value }: Field, { language }: FormView): unknown {
  const { options, search, check, compute, listed } = site;
  const failed = site.runs.find((run) => run.state === 'failed' && !matters(site, run));
  if (options.state === 'pending') return working(language.text('loading'));
  if (search.state === 'pending') return working(say(language, 'logic.searching'));
  if (check.state === 'pending') return working(afterPause(value, say(language, 'logic.checking')));
  if (compute.state === 'pending') return working(say(language, 'logic.computing'));
  if (failed) return html`<span class="failed">${failureOf(site, failed, language)}</span>`;
  if (listed?.length === 0) return say(language, 'logic.noOptions');
  if (search.state !== 'done') return nothing;
  const { length: count } = search.result as unknown[];
  return count
    ? html`<span class="unseen">${say(language, 'logic.found', { count })}</span>`
    : language.text('noMatches');
}

export function status(field: Field, view: FormView): unknown {
  const site = siteOf.get(field);
  if (!site || view.isReading) return undefined;
  const { language } = view;
  /** The pressed button goes, so the focus returns to the field. */
  const button = (action: 'retry' | 'cancel' | 'remove-file', about: string, act: () => void): unknown => {
    const text = action === 'remove-file' ? undefined : say(language, `logic.${action}`);
    const press = (): void => {
      act();
      site.form.changed();
      void view.host.focus.field(field.pointer);
    };
    return view.button({
      action,
      text,
      label: text ? `${text}: ${about}` : view.text('remove', { label: about }),
      press,
    });
  };
  const uploadRow = (upload: Upload): unknown => {
    const { state, percent, file } = upload;
    return state === 'pending'
      ? html`<div class="uploading">
          <progress max="100" value=${percent || nothing} aria-label=${file.name}></progress>
          ${button('cancel', file.name, () => upload.cancel())}
        </div>`
      : html`<div class="uploading">
          ${button('retry', file.name, () => upload.start())}
          ${button('remove-file', file.name, () => upload.drop())}
        </div>`;
  };
  const uploads = [...(site.form as Engine).uploadsAt(site)];
  const uploadNote = ({ state, file: { name } }: Upload): unknown =>
    state === 'failed'
      ? nothing
      : html`<span
          >${say(language, state === 'pending' ? 'logic.uploading' : 'logic.cancelled', { name })}</span
        >`;
  const failed = site.runs.filter(({ state }) => state === 'failed');
  const retries = failed.length > 0 && !field.disabled;
  return html`<div class="progress">
      <div part="status" role="status">${noteOn(site, field, view)}${uploads.map(uploadNote)}</div>
      ${retries ? button('retry', field.label, () => failed.forEach((run) => run.stop())) : nothing}
    </div>
    ${isLocked(field) ? nothing : uploads.map(uploadRow)}`;
}
