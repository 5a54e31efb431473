// The command under a shell with job control, on a real terminal, which util-linux's `script` provides.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CTRL_C, CTRL_D, CTRL_Z, Screen, UP } from './screen';

const SHELL = /shell\$ $/;
const PROMPT = /> $/;
const ENDLESS = "-d 5000000 'sin(eulerGamma)'";

let folder: string;
let screens: Screen[];

const contents = (name: string) => (existsSync(join(folder, name)) ? readFileSync(join(folder, name), 'utf8') : '');

async function shell() {
  const env = {
    PATH: `${folder}/bin:${process.env.PATH}`,
    HOME: folder,
    SHELL: '/bin/sh',
    FIXSCALE_HISTORY: undefined,
  };
  const bash = "PS1='shell$ ' HISTFILE= exec bash --norc --noediting -i";
  const screen = new Screen('script', ['-qefc', bash, '/dev/null'], env, folder);
  screens.push(screen);
  await screen.type('', SHELL);
  return screen;
}

async function open(command: string, prompt = PROMPT) {
  const screen = await shell();
  await screen.type(`${command}\r`, prompt);
  return screen;
}

(process.platform === 'linux' ? describe : describe.skip)('on a terminal', () => {
  beforeEach(() => {
    [folder, screens] = [mkdtempSync(join(tmpdir(), 'fixscale-')), []];
    mkdirSync(join(folder, 'bin'));
    const launcher = `#!/bin/sh\nexec '${process.execPath}' '${join(__dirname, '../../dist/cli.js')}' "$@"\n`;
    writeFileSync(join(folder, 'bin/fixscale'), launcher, { mode: 0o755 });
  });

  afterEach(async () => {
    // The terminal then hangs up on whatever still runs in it, which may be writing its history.
    for (const { child } of screens) child.kill('SIGKILL');
    await rm(folder, { recursive: true, maxRetries: 5 });
  });

  test('a long command shows its time, but not among the values', async () => {
    const screen = await open(`fixscale ${ENDLESS} > out`, /[1-9]\d*\.\d s \(Ctrl-C stops\)/);
    expect(screen.text).not.toMatch(/\r0\.\d s/);
    await screen.type(CTRL_C, SHELL);
    expect(contents('out')).toBe('');
  });

  test('time spent waiting for input is not shown', async () => {
    const screen = await open('(sleep 1.5; echo 1/4) | fixscale -d 2', SHELL);
    expect(screen.text).toMatch(/-d 2\r\n0\.25\r\nshell\$ $/);
  });

  // A parent that waits for the command, as npx does, must stop with it.
  test.each(['fixscale', 'fixscale --js', "sh -c 'fixscale; exit'"])('Ctrl-Z and fg in %s', async (command) => {
    const screen = await open(command);
    await screen.type('6*', /6\*/);
    await screen.type(CTRL_Z, /Stopped[^]*shell\$ $/);
    await screen.type('fg\r', /> 6\*/);
    await screen.type('7\r', /42[^]*> $/);
    await screen.type(UP, /6\*7/);
  });

  test.each(['TERM=dumb fixscale', 'TERM=dumb fixscale --js'])('Ctrl-C drops the line in %s', async (command) => {
    const screen = await open(command);
    for (let round = 0; round < 2; round++) {
      await screen.type('junk', /junk/);
      await screen.type(CTRL_C, PROMPT);
      await screen.type('6*7\r', /42[^]*> $/);
    }
  });

  test.each(['fixscale > out 2>&1', 'fixscale --js > out'])('Ctrl-C drops the line in %s', async (command) => {
    const screen = await shell();
    await screen.type(`${command}\r`, PROMPT, () => contents('out'));
    await screen.type('junk', /junk/);
    await screen.type(CTRL_C, /> [^]*> $/, () => contents('out'));
    await screen.type('6*7\r', /42/, () => contents('out'));
    await screen.type(CTRL_D, SHELL);
    await screen.type('echo status $?\r', /status 0/);
  });

  test('--js restores the global state after Ctrl-C', async () => {
    const screen = await open('fixscale --js -d 3');
    await screen.type('setRoundingMode("UP")\r', /undefined[^]*> $/);
    // Not console.log: Ctrl-C could come before that has returned, and leave Node's stream waiting for its own write.
    const loop = 'setRoundingMode("DOWN"); setStrict(true); fs.writeSync(1, `${6*7}`); for (;;);';
    await screen.type(`withProof(() => withPrecision(50, () => { ${loop} }))\r`, /42/);
    await screen.type(CTRL_C, /interrupted[^]*> $/);
    await screen.type('[decimals, roundingMode, strict].join()\r', /3,UP,false/);
    // Where proof is demanded, boost refuses.
    await screen.type('boost((x) => x + x)(21)\r', /42/);
  });

  test('--js needs no home folder', async () => {
    // As for a user whom the system does not know.
    const homeless =
      "require('os').homedir = () => { throw Error('ENOENT') }; require('module').syncBuiltinESMExports()";
    writeFileSync(join(folder, 'homeless.cjs'), homeless);
    for (const setting of ['HOME=missing', "NODE_OPTIONS='-r ./homeless.cjs'"]) {
      const screen = await open(`${setting} fixscale --js`);
      expect(screen.text).not.toMatch(/error/i);
      await screen.type('6*7\r', /42/);
    }
  });

  test.each([
    ['fixscale', '.fixscale_history', '1+1\n2+2\n', '1+1\n2+2\n3+3\n4+4\n5+5\n'],
    ['fixscale --js', '.fixscale_history_js', '2+2\n1+1', '5+5\n4+4\n3+3\n2+2\n1+1'],
  ])('two of %s add to one history', async (command, file, before, after) => {
    writeFileSync(join(folder, file), before);
    const [first, second] = await Promise.all([open(command), open(command)]);
    await first.type('3+3\r', /6[^]*> $/);
    await second.type('4+4\r', /8[^]*> $/);
    await first.type('5+5\r', /10[^]*> $/);
    expect(contents(file)).toBe(after);
    await second.type(UP + UP + UP, /4\+4[^]*2\+2[^]*1\+1/);
    // A hang-up would enter the recalled line, and write to the folder as it is removed.
    await second.type(CTRL_C, PROMPT);
  });
});
