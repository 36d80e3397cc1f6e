import type { Feature } from '../../element/kit/index.js';
import choosers from '../choosers/index.js';
import prose from '../prose/index.js';
import { findableStyles } from '../shared/findable.js';
import { setFirst } from './more.js';
import { setMark } from './reset.js';
import { settingsOf } from './settings.js';
import { styles } from './styles.js';

/** It brings `prose` and `choosers`, since a search draws fields that the form has not seen. */
const feature: Feature = {
  styles: [choosers.styles ?? [], styles, findableStyles, prose.styles],
  hooks: {
    ...prose.hooks,
    form: (root, view) => settingsOf(view.host).draw(root, view),
    children: setFirst,
    after: setMark,
  },
  attach: settingsOf,
};
export default feature;
