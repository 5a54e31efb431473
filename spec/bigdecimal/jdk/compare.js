// Compares the built package with the JDK on the PATH. README.md has the usage.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import * as library from '../../../dist/bigdecimal.js';
import { answer } from './answer.cjs';
import { cases } from './cases.js';

const SHOWN_DIFFERENCES = 20;
const SAMPLE_SIZE = 3000;
const SAMPLE_LINE_LENGTH = 160;

const beside = (name) => fileURLToPath(new URL(name, import.meta.url));

const { values } = parseArgs({
  options: {
    count: { type: 'string', default: '100000' },
    seed: { type: 'string', default: '1' },
    record: { type: 'boolean' },
  },
});
const [count, seed] = [Number(values.count), Number(values.seed)];
if (![count, seed].every((n) => Number.isInteger(n) && n > 0 && n < 2 ** 31 - 1)) {
  console.error('--count and --seed take positive integers below 2147483647.');
  process.exit(2);
}

const lines = [...cases(count, seed)];
const input = lines.join('\n');
const expected = execFileSync('java', [beside('Answer.java')], { input, encoding: 'utf8', maxBuffer: Infinity }).split(
  /\r?\n/,
);

/** JDK 17 sometimes rounds a square root up one unit too far. Squaring the unit below proves it, with plain bigints. */
function isJdkFault(line, theirs, ours) {
  const call = /^sqrt b:(\S+) c:\d+,(UP|CEILING)$/.exec(line);
  if (!call || theirs === 'throws' || ours === 'throws') return false;
  const [x, high, low] = [call[1], theirs, ours].map((text) => text.split(',').map(BigInt));
  const isBelow = ([a, s], [b, t]) => (s < t ? a * 10n ** (t - s) < b : a < b * 10n ** (s - t));
  const lower = [high[0] - 1n, high[1]];
  return !isBelow([lower[0] ** 2n, 2n * lower[1]], x) && !isBelow(low, lower) && !isBelow(lower, low);
}

let differences = 0;
let faults = 0;
for (const [i, line] of lines.entries()) {
  const ours = answer(line, library);
  if (ours === expected[i]) continue;
  if (isJdkFault(line, expected[i], ours)) faults++;
  else if (differences++ < SHOWN_DIFFERENCES) console.log(`${line}\n  JDK:  ${expected[i]}\n  ours: ${ours}`);
}
const throwing = expected.filter((result) => result === 'throws').length;
console.log(`${count} cases, of which the JDK refuses ${throwing}: ${differences} differ.`);
if (faults > 0) console.log(`Not counted: ${faults} square roots that the JDK provably rounds too high.`);

if (values.record) {
  const rows = lines.map((line, i) => `${line} => ${expected[i]}\n`).filter((row) => row.length <= SAMPLE_LINE_LENGTH);
  writeFileSync(beside('sample.txt'), rows.slice(0, SAMPLE_SIZE).join(''));
}
process.exitCode = differences === 0 ? 0 : 1;
