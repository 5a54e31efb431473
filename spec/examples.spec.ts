// Runs the JSDoc examples and the `ts` blocks of the README and docs. A line `expression; // => text` must show as that
// text, where … stands for any digits left out, and `expression; // throws text` must throw an error that starts so.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { compileFunction } from 'node:vm';
import ts from 'typescript';
import * as fixscale from '../lib';
import * as bigdecimal from '../lib/bigdecimal';

const root = join(__dirname, '..');
const packages = { fixscale, 'fixscale/bigdecimal': bigdecimal };

const filesIn = (folder: string, extension: string) =>
  readdirSync(join(root, folder), { recursive: true })
    .map((file) => join(folder, String(file)))
    .filter((file) => file.endsWith(extension));

function snippets(files: string[], pattern: RegExp, clean = (code: string) => code) {
  return files.flatMap((file) =>
    [...readFileSync(join(root, file), 'utf8').matchAll(pattern)].map((match, i) => [
      `${file} ${i + 1}`,
      clean(match[1]),
    ]),
  );
}

function patternOf(text: string) {
  return text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&').replaceAll('…', '.*');
}

const checks = {
  shows: (value: unknown, text: string) =>
    expect(inspect(value, { breakLength: Infinity, maxStringLength: null })).toMatch(
      new RegExp(`^${patternOf(text)}$`),
    ),
  throws(call: () => unknown, text: string) {
    let thrown = 'nothing';
    try {
      call();
    } catch (error) {
      thrown = String(error);
    }
    expect(thrown).toMatch(new RegExp(`^${patternOf(text)}`));
  },
};

function run(code: string) {
  const checked = code
    .replace(/^(.+); +\/\/ => (.*)$/gm, (_, value, text) => `shows(${value}, ${JSON.stringify(text)});`)
    .replace(/^(.+); +\/\/ throws (.*)$/gm, (_, call, text) => `throws(() => ${call}, ${JSON.stringify(text)});`);
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022, alwaysStrict: false };
  const { outputText } = ts.transpileModule(checked, { compilerOptions });
  // Every export is in scope, live, so that a short example needs no import line.
  const contextExtensions = [bigdecimal, fixscale, checks];
  compileFunction(outputText, ['require', 'exports'], { contextExtensions })((name: string) => packages[name], {});
}

const inSource = snippets(filesIn('lib', '.ts'), /@example\n([^]*?)\*\//g, (code) => code.replace(/^ *\* ?/gm, ''));
const inDocs = snippets(['README.md', ...filesIn('docs', '.md')], /^```ts\n([^]*?)^```/gm);

test.each([...inSource, ...inDocs])('%s', (_, code) => {
  expect.hasAssertions();
  run(code);
});
