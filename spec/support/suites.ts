// Jest loads the library anew for each test file, and V8 then compiles it anew: about half the time of a full run. So
// `npm test` runs a few suites, each of which holds the files that exercise the same code.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const MEMBERS = {
  functions: /^(api|ball|constants|domain|elementary|enclosure|integer|rounding|series|special|vectors)\b/,
  solvers: /^(calculus|equations|expansion|examples|expression|linear|taylor)\b/,
  badInput: /^badInput\b/,
  // The snapshots of surface.spec.ts go by the name of the file that Jest runs.
  others: /^(?!surface\b)/,
};

/** Declares the tests of each file that belongs to no earlier suite. */
export function runSuite(name: keyof typeof MEMBERS) {
  const root = join(__dirname, '..');
  const suiteOf = (file: string) => Object.entries(MEMBERS).find(([, members]) => members.test(file))?.[0];
  const files = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.spec.ts'));
  describe.each(files.filter((file) => suiteOf(file) === name).sort())('%s', (file) => {
    jest.requireActual(join(root, file));
  });
}
