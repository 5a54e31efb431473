import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Runs a module of this folder in a fresh process, and returns the JSON that it prints. */
export function inFreshProcess(script, ...args) {
  const path = fileURLToPath(new URL(script, import.meta.url));
  return JSON.parse(execFileSync(process.execPath, ['--expose-gc', path, ...args.map(String)], { encoding: 'utf8' }));
}
