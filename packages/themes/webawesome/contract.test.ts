import { themeContract } from '../contract/index.suite.js';
import './index.js';

themeContract('jsf-webawesome');
