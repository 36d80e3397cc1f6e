import type { JsfSystem, TypedForm } from '../../packages/themes/system/index.js';
import type { JsfWebawesome, TypedForm as OfWebAwesome } from '../../packages/themes/webawesome/index.js';
import { typeOf } from './same.js';
import type { literal, Person } from './schemas.js';

typeOf(document.createElement('jsf-system')).is<JsfSystem>(true);
typeOf(document.createElement('jsf-webawesome')).is<JsfWebawesome>(true);

for (const form of [
  document.querySelector<TypedForm<typeof literal>>('jsf-system')!,
  document.querySelector<OfWebAwesome<typeof literal>>('jsf-webawesome')!,
])
  form.addEventListener('submit', ({ detail }) => typeOf(detail.data).is<Person>(true));

// @ts-expect-error: no kind of element has this name
document.createElement('jsf-system').classMap = { inputs: 'form-control' };
