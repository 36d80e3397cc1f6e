import type { Feature } from '../../element/kit/index.js';
import { styles } from './styles.js';
import { table } from './table.js';

const feature: Feature = { styles, layouts: { table } };
export default feature;
