import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

const script = join(__dirname, 'support/badInput.mjs');

test.each([0, 1, 20, 500])('at %i decimals every call ends in a value or one of our own errors', (decimals) => {
  const options = { encoding: 'utf8', timeout: 110_000 } as const;
  const child = spawnSync(process.execPath, ['--max-old-space-size=256', script, String(decimals)], options);
  expect(child.status === 0 ? 'finished' : `stopped in ${child.stderr.slice(-600)}`).toBe('finished');
  expect(child.stdout).toMatch(/^\d{4,} calls\n$/);
});
