import 'lit-schema-form/system';
import { mountOwn } from './own-form.js';

window.mount = mountOwn('jsf-system');
