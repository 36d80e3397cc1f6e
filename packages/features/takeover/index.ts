import type { Feature } from '../../element/kit/index.js';
import { Takeover } from './takeover.js';

const feature: Feature = { attach: (host) => new Takeover(host) };
export default feature;
