import type { Feature } from '../../element/kit/index.js';
import { searchableSelect } from './search.js';
import { styles } from './styles.js';

const feature: Feature = { styles, widgets: { search: searchableSelect } };
export default feature;
