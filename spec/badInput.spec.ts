import { execFile } from 'node:child_process';
import { join } from 'node:path';

const script = join(__dirname, 'support/badInput.mjs');
/** Several times what it takes. */
const HANG_MS = 300_000;

test(
  'at 0, 1, 20 and 500 decimals every call ends in a value or one of our own errors',
  async () => {
    const precisions = ['0', '1', '20', '500'];
    const args = ['--max-old-space-size=256', script, ...precisions];
    const { ending, stdout } = await new Promise<{ ending: string; stdout: string }>((resolve) => {
      execFile(process.execPath, args, { timeout: HANG_MS }, (error, stdout, stderr) =>
        resolve({ ending: error ? `stopped in ${stderr.slice(-600)}` : 'finished', stdout }),
      );
    });
    expect(ending).toBe('finished');
    expect(stdout).toMatch(new RegExp(`^${precisions.map((n) => `\\d{4,} calls at ${n} decimals\n`).join('')}$`));
  },
  HANG_MS + 1000,
);
