// While `boost` runs a formula, the functions that round tell it how large their values are.
import { log2Magnitude } from '../integer/bits';
import { LOG2_10 } from '../integer/powers';
import type { Part, Problem } from '../rounding/driver';
import { checkNumeric } from './checks';
import type { Watcher } from './copies';
import { scale } from './precision';
import { isArbitrary, type Numeric } from './values';

/** Below this, balls no longer tell sizes apart. */
export const LOG2_LEAST = -(2 ** 48);

/** log₂ of the larger part. */
export function log2SizeOf(x: Numeric): number {
  if (typeof x === 'object') return Math.max(log2SizeOf(x.re), log2SizeOf(x.im));
  return typeof x === 'bigint' ? log2Magnitude(x) - scale.decimals * LOG2_10 : Math.log2(Math.abs(x));
}

/** Tells of the factors, the divisor and the result, before the result is rounded. */
export function watchProduct(watcher: Watcher, factors: readonly unknown[], divisor: unknown = 1): void {
  const operands = [divisor, ...factors];
  if (!operands.some(isArbitrary)) return;
  const [below, ...above] = operands.map((x) => log2SizeOf(checkNumeric(x)));
  for (const size of [below, ...above, above.reduce((sum, size) => sum + size, -below)]) watcher(size);
}

/** Tells of each part of a scaled result. One that was rounded to zero is enclosed again, to find its size. */
export function watchResult(watcher: Watcher, problem: Problem, result: Record<Part, unknown>): void {
  for (const part of problem.mustBeReal ? (['re'] as const) : (['re', 'im'] as const)) {
    const value = result[part];
    if (typeof value !== 'bigint') continue;
    const ball = value === 0n ? problem.enclose(64)[part] : undefined;
    watcher(ball?.sign ? ball.top : log2SizeOf(value));
  }
}
