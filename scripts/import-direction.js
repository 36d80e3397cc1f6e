import { dirname, join, relative, resolve, sep } from 'node:path';

const PACKAGES = join(import.meta.dirname, '../packages');

/** What each folder of `packages/` may import besides itself. `types` allows `import type` alone. */
const MAY_IMPORT = {
  core: {},
  ajv: { core: 'all' },
  sources: { core: 'all' },
  locales: { core: 'all' },
  files: { core: 'all' },
  element: { core: 'all', features: 'all' },
  features: { element: 'all', core: 'all' },
  themes: { element: 'all', core: 'types' },
  server: { themes: 'all', features: 'all', element: 'all', core: 'all' },
  frameworks: { themes: 'all', features: 'all', element: 'all', core: 'all' },
  cli: Object.fromEntries(
    ['core', 'ajv', 'sources', 'locales', 'files', 'element', 'themes', 'server'].map((name) => [
      name,
      'all',
    ]),
  ),
};

/** Where a folder may import only these files of another. */
const DOORS = {
  element: { features: ['index'] },
  features: { element: ['kit/index', 'pop-up'] },
  themes: { element: ['index', 'entry-types', 'pop-up'] },
  frameworks: { element: ['kit/index'], features: ['slots/frame', 'slots/controls'] },
};

/** An ESLint rule that keeps the imports between the folders of `packages/` pointing one way. */
export const importDirection = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const from = placeOf(context.filename);

    function check(node) {
      const path = node.source?.value;
      if (typeof path !== 'string' || !path.startsWith('.')) return;
      const to = placeOf(resolve(dirname(context.filename), path));
      const isType = [node.importKind, node.exportKind].includes('type') || node.type === 'TSImportType';
      const message = objection(from, to, isType);
      if (message) context.report({ node, message });
    }

    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};

function placeOf(file) {
  const [folder, ...rest] = relative(PACKAGES, file).split(sep);
  const theme = folder === 'themes' && rest.length > 1 ? rest[0] : undefined;
  return { folder, theme, file: rest.join('/').replace(/\.[jt]s$/, '') };
}

function objection(from, to, isType) {
  if (to.folder === '..') return 'Published code may not import from outside packages/.';
  if (from.folder === to.folder) {
    if (!to.theme || to.theme === from.theme || to.theme === 'shared') return undefined;
    // The other themes fall back on the system theme's controls.
    if (to.theme !== 'system') return `Only the ${to.theme} theme may import its files.`;
    return to.file === 'system/index'
      ? "The system theme's index.ts defines its tag. Import its other files."
      : undefined;
  }
  const allowed = MAY_IMPORT[from.folder]?.[to.folder];
  if (!allowed) return `${from.folder} may not import ${to.folder}.`;
  if (allowed === 'types' && !isType) return `${from.folder} may use only "import type" from ${to.folder}.`;
  const doors = DOORS[from.folder]?.[to.folder];
  if (doors && !doors.includes(to.file)) return `${from.folder} may import only ${to.folder}/${doors[0]}.js.`;
  return undefined;
}
