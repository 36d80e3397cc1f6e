import '../../packages/themes/shoelace/json-schema-form.js';
import '../../packages/themes/system/index.js';
import { FORMS } from './forms.js';

export async function show(tag: 'json-schema-form' | 'jsf-system', name: keyof typeof FORMS) {
  const form = Object.assign(document.createElement(tag), FORMS[name]);
  const link = (text: string) => Object.assign(document.createElement('a'), { href: '#', text });
  document.querySelector('main').append(link('Start'), form, link('End'));
  await form.updateComplete;
}
