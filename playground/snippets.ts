// The form as code to paste into a project.
import { pretty } from './pretty.js';
import type { FormInput } from './reading.js';
import type { Settings } from './settings.js';

export const FRAMEWORKS = { html: 'HTML', react: 'React', vue: 'Vue', svelte: 'Svelte' };
export type Framework = keyof typeof FRAMEWORKS;

type Look = Pick<Settings, 'theme' | 'lang' | 'validator' | 'mode' | 'view'>;

const BUNDLE = './node_modules/lit-schema-form/dist/bundle';

const PEERS: Readonly<Record<string, string | undefined>> = {
  webawesome: '@awesome.me/webawesome',
  material: '@material/web',
  carbon: '@carbon/web-components',
  wired: 'wired-elements@3.0.0-rc.6',
  ajv: 'ajv ajv-formats ajv-draft-04',
};

/** With no `<`, a text can neither end its script element nor open a comment or a style block. */
const scalar = (value: unknown): string =>
  JSON.stringify(value).replace(
    /[<\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

function key(name: string): string {
  // Written plainly, this one would set the object's prototype.
  if (name === '__proto__') return '["__proto__"]';
  return /^[a-z_$][\w$]*$/i.test(name) ? name : scalar(name);
}

const literal = (value: unknown): string => pretty(value, { width: 80, key, scalar }) || 'undefined';

const indent = (text: string): string => text.replace(/^(?=.)/gm, '  ');

const present = (...lines: (string | false | undefined)[]): string[] =>
  lines.filter((line): line is string => !!line);

function partsOf({ schema, uiSchema, data }: FormInput, { theme, lang, validator, mode, view }: Look) {
  const isDefault = theme === 'shoelace';
  const usesAjv = validator === 'ajv';
  const peers = present(PEERS[theme], PEERS[validator]).join(' ');
  return {
    isDefault,
    usesAjv,
    tag: isDefault ? 'json-schema-form' : `jsf-${theme}`,
    entry: `import 'lit-schema-form${isDefault ? '' : `/${theme}`}';`,
    imports: present(
      usesAjv && `import { ajvValidator } from 'lit-schema-form/ajv';`,
      lang !== 'en' && `import 'lit-schema-form/locales/${lang}';`,
      peers && `// Also needs: npm install ${peers}`,
    ),
    constants: present(
      `const schema = ${literal(schema)};`,
      uiSchema && `const uiSchema = ${literal(uiSchema)};`,
      usesAjv && 'const validator = ajvValidator();',
    ).join('\n'),
    properties: present('schema', uiSchema && 'uiSchema', usesAjv && 'validator', 'data'),
    attributes: present(
      lang !== 'en' && `lang="${lang}"`,
      mode === 'read' && 'mode="read"',
      view === 'settings' && 'view="settings" defaults="hint"',
    ),
    data: literal(data),
    lang,
  };
}

type Parts = ReturnType<typeof partsOf>;

function html(parts: Parts): string {
  const { tag, lang } = parts;
  const imports =
    parts.isDefault && !parts.usesAjv
      ? present(
          '// Serve this file over HTTP, from the folder where lit-schema-form is installed.',
          `import '${BUNDLE}/json-schema-form.js';`,
          lang !== 'en' && `import '${BUNDLE}/locales/${lang}.js';`,
        )
      : [
          '// These imports need a bundler: save this as index.html and run `npx vite`.',
          parts.entry,
          ...parts.imports,
        ];
  return `<!doctype html>
<meta charset="utf-8" />
<title>Form</title>

<${[tag, ...parts.attributes].join(' ')}></${tag}>

<script type="module">
${indent(`${imports.join('\n')}

${parts.constants}
const data = ${parts.data};

const form = document.querySelector('${tag}');
Object.assign(form, { ${parts.properties.join(', ')} });
form.addEventListener('submit', (event) => console.log(event.detail.data));`)}
</script>
`;
}

const element = (tag: string, props: string[], end = '/>'): string =>
  `<${tag}\n${indent(props.join('\n'))}\n${end}`;

function react(parts: Parts): string {
  const [entry, tag, onData, onSubmit] = parts.isDefault
    ? [`import { JsonSchemaForm } from 'lit-schema-form/react';`, 'JsonSchemaForm', 'onData', 'onSubmit']
    : [`${parts.entry} // The plain tag needs React 19.`, parts.tag, 'ondata', 'onsubmit'];
  const form = element(tag, [
    ...parts.attributes,
    ...parts.properties.map((name) => `${name}={${name}}`),
    `${onData}={(event) => setData(event.detail.data)}`,
    `${onSubmit}={(event) => console.log(event.detail.data)}`,
  ]);
  return `${[`import { useState } from 'react';`, entry, ...parts.imports].join('\n')}

${parts.constants}
const initialData = ${parts.data};

export default function Form() {
  const [data, setData] = useState(initialData);
  return (
${indent(indent(form))}
  );
}
`;
}

function vue(parts: Parts): string {
  const form = element(parts.tag, [
    ...parts.attributes,
    ...parts.properties.map((name) => `:${name}="${name}"`),
    '@data="data = $event.detail.data"',
    '@submit="save"',
  ]);
  return `<script setup>
// Name the tag in Vue's compilerOptions: isCustomElement: (tag) => tag === '${parts.tag}'
${[`import { shallowRef } from 'vue';`, parts.entry, ...parts.imports].join('\n')}

${parts.constants}
const data = shallowRef(${parts.data});
const save = (event) => console.log(event.detail.data);
</script>

<template>
${indent(form)}
</template>
`;
}

function svelte(parts: Parts): string {
  const props = [
    ...parts.attributes,
    ...parts.properties.map((name) => `{${name}}`),
    'ondata={(event) => (data = event.detail.data)}',
    'onsubmit={(event) => console.log(event.detail.data)}',
  ];
  return `<script>
${indent(`${[parts.entry, ...parts.imports].join('\n')}

${parts.constants}
let data = $state.raw(${parts.data});`)}
</script>

${element(parts.tag, props, `></${parts.tag}>`)}
`;
}

export const snippet = (framework: Framework, input: FormInput, look: Look): string =>
  ({ html, react, vue, svelte })[framework](partsOf(input, look));
