import type { FormEventMap, Logic, TypedForm } from '../../packages/themes/shoelace/json-schema-form.js';
import { typeOf } from './same.js';
import type { arkType, literal, Person, typeBox, valibot, zod } from './schemas.js';

type Submitted<Schema> = FormEventMap<Schema>['submit']['detail']['data'];

typeOf<Submitted<typeof zod>>().is<Person>(true);
typeOf<Submitted<typeof arkType>>().is<Person>(true);
typeOf<Submitted<typeof valibot>>().is<Person>(true);
typeOf<Submitted<typeof typeBox>>().is<Person>(true);
typeOf<Submitted<typeof literal>>().is<Person>(true);

type Draft = Partial<Omit<Person, 'pets'> & { pets: Partial<Person['pets'][0]>[] }>;

const form = document.querySelector<TypedForm<typeof literal>>('json-schema-form')!;
form.addEventListener('submit', ({ detail }) => typeOf(detail.data).is<Person>(true));
form.addEventListener('data', ({ detail }) => typeOf(detail.data).is<Draft>(true));
form.addEventListener('click', (event) => typeOf(event.clientX).is<number>(true));
form.data = { pets: [{}] };
// @ts-expect-error: a name is a string
form.data = { name: 1 };

document
  .createElement('json-schema-form')
  .addEventListener('submit', ({ detail }) => typeOf(detail.data).is<unknown>(true));

const logic: Logic<typeof literal> = {
  '/name': {
    check({ value, get }) {
      typeOf(value).is<string>(true);
      typeOf([get('/name')]).is<(string | undefined)[]>(true);
      typeOf(get<number>('../age')).is<number>(true);
    },
    // @ts-expect-error: a name is a string
    compute: () => 1,
  },
};
form.logic = logic;
