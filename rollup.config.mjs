import typescript from '@rollup/plugin-typescript';
import { rmSync } from 'node:fs';
import { dts } from 'rollup-plugin-dts';

// The entries are built together, so that they share the chunk that holds the global precision.
const input = { index: 'lib/index.ts', bigdecimal: 'lib/bigdecimal/index.ts' };

const output = (format, extension) => ({
  dir: 'dist',
  format,
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `shared-[hash].${extension}`,
  minifyInternalExports: false,
});

rmSync('dist', { recursive: true, force: true });

export default [
  {
    input,
    output: [output('es', 'js'), output('cjs', 'cjs')],
    plugins: [typescript({ outDir: 'dist', noEmitOnError: true })],
  },
  { input, output: [output('es', 'd.ts'), output('es', 'd.cts')], plugins: [dts()] },
];
