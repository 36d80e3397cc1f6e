import { build } from 'esbuild';

/** Serves a package as one ES module, because a browser cannot import the CommonJS that it depends on. */
export function bundledPackage(name) {
  const path = `/bundled/${name}.js`;
  return {
    name: `bundled ${name}`,
    resolveImport: ({ source }) => (source === name ? path : undefined),
    async serve(request) {
      if (request.path !== path) return undefined;
      const { outputFiles } = await build({ entryPoints: [name], bundle: true, format: 'esm', write: false });
      return outputFiles[0].text;
    },
  };
}
