import type { Feature } from '../../element/kit/index.js';
import { Masking } from './masking.js';

const feature: Feature = { attach: (host) => new Masking(host) };
export default feature;
