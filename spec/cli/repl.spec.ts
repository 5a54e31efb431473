// The REPL as a real process, typed at key by key. Its pipes claim to be a terminal, which needs no native module.
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CTRL_C, CTRL_D, Screen, UP } from './screen';

const AS_TERMINAL = 'data:text/javascript,for (const s of ["stdin", "stdout", "stderr"]) process[s].isTTY = true';

const folder = mkdtempSync(join(tmpdir(), 'fixscale-'));
let screen: Screen;

afterEach(() => screen.child.kill());
// The last command may still be writing its history.
afterAll(() => rm(folder, { recursive: true, maxRetries: 5 }));

async function open(...args: string[]) {
  const command = ['--import', AS_TERMINAL, join(__dirname, '../../dist/cli.js'), ...args];
  screen = new Screen(process.execPath, command, { FIXSCALE_HISTORY: join(folder, 'history') });
  await screen.type('', /> /);
}

test('Ctrl-C stops a long calculation and keeps variables, settings and ans', async () => {
  await open('-r', 'UP');
  await screen.type('x = 1/3\rdecimals 5000000\rsin(eulerGamma)\r', /\d\.\d s \(Ctrl-C stops\)/);
  await screen.type(CTRL_C, /stopped/);
  await screen.type('decimals 4\r', /4 decimals, rounding UP/);
  await screen.type('3*x + ans\r', /1\.3334\n/);
  await screen.type(`junk${CTRL_C}2 +\r`, /found the end\n {2}2 \+\n {5}\^/);
  screen.child.stdin.write(CTRL_D);
  expect(await once(screen.child, 'exit')).toEqual([0, null]);
});

test('completes names, and remembers lines for the next session', async () => {
  await open('-d', '2');
  await screen.type('radius = 4\r', /\n4\n/);
  await screen.type('2*hyp', /hyp/);
  await screen.type('o', /o/);
  await screen.type('\t', /t\(/);
  await screen.type('3, rad', /rad/);
  await screen.type('\t', /ius/);
  await screen.type(')\r', /\n10\n/);
  screen.child.stdin.write('exit\r');
  expect(await once(screen.child, 'exit')).toEqual([0, null]);
  await open();
  await screen.type(UP + UP, /2\*hypot\(3, radius\)/);
});

test('--js completes the exports', async () => {
  await open('--js');
  await screen.type('getConst', /getConst/);
  await screen.type('\t', /ant/);
  await screen.type('("pi")\r', /3\.14159265358979323846/);
});
