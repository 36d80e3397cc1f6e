import type { Feature } from '../../element/kit/index.js';
import { styles as listStyles } from '../search/styles.js';
import { watchPresses } from './press.js';
import { styles } from './styles.js';
import { COMMIT, tagInput } from './tag-input.js';

const feature: Feature = {
  styles: [listStyles, styles],
  widgets: { tags: tagInput },
  attach: ({ element }) => ({
    hostConnected: watchPresses,
    // A submit from code or a shortcut comes without the blur that would add the typed text.
    beforeSubmit: () => void element.shadowRoot?.activeElement?.dispatchEvent(new Event(COMMIT)),
  }),
};
export default feature;
