import 'lit-schema-form';
import { mountOwn } from './own-form.js';

window.mount = mountOwn('json-schema-form');
