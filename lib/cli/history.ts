// The lines of earlier sessions. A file that cannot be read or written costs the history and nothing else.
import { readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

export const HISTORY_SIZE = 1000;

/** FIXSCALE_HISTORY names another file, or none if it is empty. */
export function historyFile(): string {
  return process.env.FIXSCALE_HISTORY ?? join(homedir(), '.fixscale_history');
}

/** Newest first, as readline keeps them. */
export function loadHistory(): string[] {
  try {
    return readFileSync(historyFile(), 'utf8').split('\n').filter(Boolean).reverse().slice(0, HISTORY_SIZE);
  } catch {
    return [];
  }
}

export function saveHistory(lines: readonly string[]): void {
  try {
    writeFileSync(historyFile(), `${lines.toReversed().join('\n')}\n`, { mode: 0o600 });
  } catch {
    // The session goes on with its history in memory.
  }
}
