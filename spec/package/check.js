// npm run test:package: installs the package outside the checkout, as strangers would, and uses it in every way.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** Bytes, minified and gzipped. They stand a little above today's sizes, so that a lost tree-shake fails. */
const BUNDLE_BUDGETS = { 'A, mul, div, toFixed': 5200, 'A, mul, div, toFixed, sqrt, ln': 17_300 };

const root = fileURLToPath(new URL('../..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'fixscale-'));
const tool = (name) => join(root, 'node_modules/.bin', name);

function run(folder, command, ...args) {
  try {
    return execFileSync(command, args, { cwd: folder, encoding: 'utf8', stdio: 'pipe' }).trim();
  } catch (error) {
    throw new Error(`${command} ${args.join(' ')} failed:\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

function checkConsumer(name, source) {
  const folder = join(scratch, name);
  cpSync(join(root, 'spec/package/consumer'), folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  run(folder, 'npm', 'install', source);

  assert.equal(run(folder, 'npx', '--no', '--', 'fixscale', '-d', '5', '-1/3'), '-0.33333');
  run(folder, 'node', 'imports.mjs');
  run(folder, 'node', 'requires.cjs');
  run(folder, 'node', '--no-experimental-require-module', 'requires.cjs');
  run(folder, tool('jest'), '--testMatch', '**/own.test.cjs');

  const strict = ['--strict', '--noEmit', '--target', 'es2022', '--lib', 'es2022'];
  for (const extension of ['ts', 'cts']) cpSync(join(folder, 'types.mts'), join(folder, `types.${extension}`));
  run(folder, tool('tsc'), ...strict, '--module', 'nodenext', 'types.mts', 'types.cts');
  run(folder, tool('tsc'), ...strict, '--module', 'esnext', '--moduleResolution', 'bundler', 'types.ts');
  console.log(`Installed from ${name}: the command, import, require, Jest and TypeScript work.`);
  return folder;
}

function checkBundles(folder) {
  for (const [names, budget] of Object.entries(BUNDLE_BUDGETS)) {
    const stdin = { contents: `export { ${names} } from 'fixscale';`, resolveDir: folder };
    const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false });
    const size = gzipSync(outputFiles[0].contents, { level: 9 }).length;
    console.log(`A bundle of ${names}: ${size} bytes gzipped.`);
    assert.ok(size <= budget, `over the budget of ${budget}`);
  }
}

try {
  const tarball = join(scratch, run(root, 'npm', 'pack', '--silent', '--pack-destination', scratch).split('\n').at(-1));
  run(root, tool('publint'), '--strict', tarball);
  run(root, tool('attw'), tarball);
  console.log('publint and arethetypeswrong pass.');
  checkBundles(checkConsumer('tarball', tarball));
  checkConsumer('git', `git+${pathToFileURL(root)}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
