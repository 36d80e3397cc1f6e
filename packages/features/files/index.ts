import type { Feature } from '../../element/kit/index.js';
import { filePicker } from './files.js';
import { styles } from './styles.js';

const feature: Feature = { styles, widgets: { file: filePicker, files: filePicker } };
export default feature;
