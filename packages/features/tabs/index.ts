import type { Feature } from '../../element/kit/index.js';
import { panels } from './panels.js';
import { tabStyles } from './styles.js';

const feature: Feature = { styles: tabStyles, layouts: { tabs: panels } };
export default feature;
