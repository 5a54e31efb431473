// Bounds that pass between balls, base-2 logarithms and doubles.
import { Ball, SLACK } from '../ball/ball';
import { log2SumOf } from '../ball/bounds';
import { twoTo } from '../integer/double';

/** Covers the roundings of a sum of up to 2²⁰ non-negative doubles, of the few products in each, and of `**`. */
export const ROUND_UP = 1 + 2 ** -30;
/** Covers all that underflows, among doubles that are scaled to be about 1. */
export const TINY = 2 ** -400;

/** An upper bound on log₂ of the radius. */
export function log2Radius(x: Ball): number {
  return x.isInRange ? log2SumOf([x.exp + Math.log2(x.rad)]) : x.top;
}

/** x ± 2^log2Error. Unlike `withError`, it does not round the error up to a power of two. */
export function widened(x: Ball, log2Error: number): Ball {
  if (!Number.isFinite(log2Error)) return log2Error < 0 ? x : Ball.unknown(x.bits);
  const exp = Math.floor(log2Error) - 20;
  return x.add(Ball.unrounded(0n, exp, 2 ** (log2Error - exp) * ROUND_UP, x.bits, 0));
}

/** x · factor · 2^power as a double, and a bound on its error. The factor is good to 60 bits. */
export function toDouble(x: Ball, factor: Ball, power: number): [middle: number, radius: number] {
  if (x.top + factor.top + power < -400) return [0, TINY];
  if (!x.isKnown || !x.isInRange) return [0, Infinity];
  const exp = x.exp + factor.exp + factor.size + power;
  const middle = x.lead * factor.lead * twoTo(x.size + exp);
  return [middle, (x.rad * twoTo(exp) + Math.abs(middle) * 2 ** -48) * SLACK + TINY];
}
