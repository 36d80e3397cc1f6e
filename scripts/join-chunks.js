import { existsSync, readdirSync, readFileSync, appendFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

const IN_PAGES = /^(element|features|themes)\b.*\.js$/;
const LAZY = /import\('(\.[^']+)'\)/g;

/**
 * Makes each module that loads on demand import the module that loads it. That one has run by then, so nothing
 * changes but a bundler's view: esbuild cuts the first download wherever the lazy modules differ in what they
 * import of it, and small pieces compress badly.
 */
export function joinChunks(dist) {
  for (const file of readdirSync(dist, { recursive: true }).filter((name) => IN_PAGES.test(name))) {
    const loader = join(dist, file);
    // Outside a theme, the loader is only a part of what every form has.
    const whole = file.startsWith('themes') ? loader : join(dist, 'element/index.js');
    const paths = [...readFileSync(loader, 'utf8').matchAll(LAZY)].map(([, path]) =>
      join(dirname(loader), path),
    );
    for (const lazy of new Set(paths.filter(existsSync)))
      appendFileSync(lazy, `import {} from './${relative(dirname(lazy), whole).replaceAll('\\', '/')}';\n`);
  }
}
