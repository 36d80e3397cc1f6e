import type { Feature } from '../../element/kit/index.js';
import { lazyBlock } from './block.js';
import { mounterOf } from './mounter.js';
import { styles } from './styles.js';

/** Far fields of a long form are light stand-ins until they are needed. */
const feature: Feature = { styles, hooks: { block: lazyBlock }, attach: mounterOf };
export default feature;
