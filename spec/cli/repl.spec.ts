// The REPL as a real process, typed at key by key. Its pipes claim to be a terminal, which needs no native module.
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';

const AS_TERMINAL = 'data:text/javascript,for (const s of ["stdin", "stdout", "stderr"]) process[s].isTTY = true';
const [CTRL_C, CTRL_D, UP] = ['\x03', '\x04', '\x1b[A'];
const PATIENCE_MS = 30_000;

const folder = mkdtempSync(join(tmpdir(), 'fixscale-'));
let child: ChildProcessWithoutNullStreams;
let screen: string;

afterEach(() => child.kill());
afterAll(() => rmSync(folder, { recursive: true }));

async function type(keys: string, expected: RegExp) {
  screen = '';
  child.stdin.write(keys);
  for (const start = Date.now(); !expected.test(screen) && Date.now() - start < PATIENCE_MS;) await setTimeout(5);
  expect(screen).toMatch(expected);
}

async function open(...args: string[]) {
  const env = { ...process.env, TERM: 'xterm', FIXSCALE_HISTORY: join(folder, 'history') };
  child = spawn(process.execPath, ['--import', AS_TERMINAL, join(__dirname, '../../dist/cli.js'), ...args], { env });
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (text) => (screen += stripVTControlCharacters(String(text))));
  }
  await type('', /> /);
}

test('Ctrl-C stops a long calculation and keeps variables, settings and ans', async () => {
  await open('-r', 'UP');
  await type('x = 1/3\rdecimals 5000000\rsin(eulerGamma)\r', /\d\.\d s \(Ctrl-C stops\)/);
  await type(CTRL_C, /stopped/);
  await type('decimals 4\r', /4 decimals, rounding UP/);
  await type('3*x + ans\r', /1\.3334\n/);
  await type(`junk${CTRL_C}2 +\r`, /found the end\n {2}2 \+\n {5}\^/);
  child.stdin.write(CTRL_D);
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test('completes names, and remembers lines for the next session', async () => {
  await open('-d', '2');
  await type('radius = 4\r', /4\.00\n/);
  await type('2*hyp', /hyp/);
  await type('o', /o/);
  await type('\t', /t\(/);
  await type('3, rad', /rad/);
  await type('\t', /ius/);
  await type(')\r', /10\.00\n/);
  child.stdin.write('exit\r');
  expect(await once(child, 'exit')).toEqual([0, null]);
  await open();
  await type(UP + UP, /2\*hypot\(3, radius\)/);
});

test('--js completes the exports', async () => {
  await open('--js');
  await type('getConst', /getConst/);
  await type('\t', /ant/);
  await type('("pi")\r', /3\.14159265358979323846/);
});
