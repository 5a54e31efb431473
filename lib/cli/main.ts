#!/usr/bin/env node
// The `fixscale` command.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { splitExpressions, type Options, readOptions, usage } from './options';
import { linesOf } from './lines';
import { runScript } from './script';

const USAGE_ERROR = 2;

function version(): string {
  return JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version;
}

/** In an unquoted 2 * 3, the shell puts every name of the directory in the place of the star. */
function isExpandedStar(words: string[]): boolean {
  const inner = words.slice(1, -1);
  if (!inner.some((word) => /^\w/.test(word) && existsSync(word))) return false;
  return readdirSync('.').every((name) => name.startsWith('.') || inner.includes(name));
}

/** The REPLs are loaded only when wanted, so that a one-line call starts sooner. */
async function run({ action, settings, words }: Options): Promise<void> {
  if (action === 'help') return console.log(usage());
  if (action === 'version') return console.log(version());
  if (action === 'js') return (await import('./jsRepl')).startJsRepl(settings);
  if (isExpandedStar(words))
    throw new RangeError("the shell replaced * with file names; quote the expression: '2 * 3'");
  if (words.length > 0) return runScript(splitExpressions(words), settings, false);
  if (!process.stdin.isTTY) return runScript(linesOf(process.stdin), settings, true);
  return (await import('./repl')).startRepl(settings, version());
}

async function main(): Promise<void> {
  try {
    await run(readOptions(process.argv.slice(2)));
  } catch (error) {
    console.error(`fixscale: ${error instanceof Error ? error.message : error}`);
    process.exitCode = error instanceof RangeError ? USAGE_ERROR : 1;
  }
}

for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // A reader that has seen enough, such as `head`, is no failure.
    if (error.code === 'EPIPE') process.exit();
    if (stream === process.stdout) console.error(`fixscale: cannot write the output: ${error.message}`);
    process.exit(1);
  });
}
void main();
