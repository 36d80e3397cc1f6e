import { html } from 'lit';
import type { Feature } from '../../element/kit/index.js';
import { foldsIn } from '../folds/folds.js';
import { setFirst } from './more.js';
import { setMark } from './reset.js';
import { styles } from './styles.js';

/** The view on a server. The search box and the outline come with the script, and their room is kept. */
export const settingsWithoutScript: Feature = {
  styles,
  hooks: {
    form(root, view) {
      foldsIn(view).isSettingsView = true;
      return html`<div class="settings">
        <div class="settings-bar is-absent"></div>
        <div class="settings-body">${view.field(root)}</div>
      </div>`;
    },
    children: setFirst,
    after: setMark,
  },
};
