import { chmodSync, rmSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { dts } from 'rollup-plugin-dts';
import esbuild from 'rollup-plugin-esbuild';

const library = { index: 'lib/index.ts', bigdecimal: 'lib/bigdecimal/index.ts' };
// The command and the thread of its REPL, which the package does not export.
const tools = {
  cli: 'lib/cli/main.ts',
  'cli-worker': 'lib/cli/worker.ts',
};

const output = (format, extension) => ({
  dir: 'dist',
  format,
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `[name]-[hash].${extension}`,
  minifyInternalExports: false,
});

/**
 * A file for each layer, so that a bundler leaves out whole the layers that a program does not use. Within a file it
 * keeps whatever it cannot show to be free of effects, even an unused `2 ** n`.
 */
function layerOf(id) {
  const [top, folder, file] = relative('.', id).split(sep);
  if (top === 'constants') return top;
  return file && !['bigdecimal', 'cli'].includes(folder) ? folder : undefined;
}

const code = (format, extension, plugin) => ({
  ...output(format, extension),
  manualChunks: layerOf,
  hoistTransitiveImports: false,
  plugins: [plugin],
});

const executable = { name: 'executable', writeBundle: () => chmodSync('dist/cli.js', 0o755) };

/** Keeps the library's entries and the chunks that they import. */
const libraryOnly = {
  name: 'library-only',
  generateBundle(_, bundle) {
    const kept = new Set(Object.keys(library).map((name) => `${name}.cjs`));
    for (const file of kept) bundle[file]?.imports.forEach((imported) => kept.add(imported));
    for (const file of Object.keys(bundle)) if (!kept.has(file)) Reflect.deleteProperty(bundle, file);
  },
};

rmSync('dist', { recursive: true, force: true });

export default [
  {
    // The entries are built together, so that they share the chunk that holds the global precision.
    input: { ...library, ...tools },
    external: /^node:/,
    output: [code('es', 'js', executable), code('cjs', 'cjs', libraryOnly)],
    // It only strips the types, which `npm run typecheck` checks.
    plugins: [esbuild({ target: 'es2022' })],
  },
  { input: library, output: [output('es', 'd.ts'), output('es', 'd.cts')], plugins: [dts()] },
];
