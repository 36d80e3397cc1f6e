import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { compile } from 'svelte/compiler';

const [SOURCE, TARGET] = ['packages', 'dist'].map((root) => `${root}/frameworks/svelte`);

/** Svelte's own tools compile the components as they are. Other tools, and Node, get them compiled. */
export function buildSvelte() {
  const entry = readFileSync(`${TARGET}/index.js`, 'utf8');
  for (const filename of readdirSync(SOURCE).filter((file) => file.endsWith('.svelte'))) {
    const source = readFileSync(`${SOURCE}/${filename}`, 'utf8');
    writeFileSync(`${TARGET}/${filename}`, source);
    for (const generate of ['client', 'server']) {
      const { js, warnings } = compile(source, { filename, generate });
      if (warnings.length) throw new Error(`${filename}: ${warnings[0].message}`);
      const linked = (code) => code.replaceAll(".svelte'", `.${generate}.js'`);
      writeFileSync(`${TARGET}/${filename.replace('svelte', `${generate}.js`)}`, linked(js.code));
      writeFileSync(`${TARGET}/${generate}.js`, linked(entry));
    }
  }
}
