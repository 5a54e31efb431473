// A bound on |ζ(s, a)| over boxes of any width, in doubles and in a number of steps logarithmic in |s| and |a|.
import type { Ball } from '../../ball/ball';
import { log2Above, log2Below, log2SumOf } from '../../ball/bounds';
import type { ComplexBall } from '../../ball/complex';
import { offsetFrom } from '../gamma/arguments';

/** Up to 2^this the steps k are exact, and rounding errors in the exponents stay far below the bit added for them. */
const MAX_TOP = 40;

/** A wide box is summed at this precision, and only while |s| and its radius are below these powers of 2. */
export const WIDE_BITS = 24;
export const MAX_WIDE_TOP = 8;
export const MAX_RADIUS_TOP = 1;

export function narrower(value: ComplexBall | undefined, bound: ComplexBall): ComplexBall {
  return value && value.radiusTop <= bound.radiusTop ? value : bound;
}

type Range = readonly [low: number, high: number];

export function rangeOf(x: Ball): Range {
  const middle = x.approximate();
  const error = x.isZero ? 0 : x.rad * 2 ** x.exp * (1 + 2 ** -48) + Math.abs(middle) * 2 ** -48 + 2 ** -1000;
  return [middle - error, middle + error];
}

function greatestProduct([a, b]: Range, [c, d]: Range): number {
  return Math.max(a * c, a * d, b * c, b * d);
}

/** log₂|x| on a rectangle. */
function log2Moduli(re: Range, im: Range): Range {
  const least = ([low, high]: Range): number => Math.max(low, -high, 0);
  const most = ([low, high]: Range): number => Math.max(-low, high);
  return [Math.log2(Math.hypot(least(re), least(im))), Math.log2(Math.hypot(most(re), most(im)))];
}

/** arg x on a rectangle. */
function angles(re: Range, im: Range): Range {
  if (re[0] <= 0 && im[0] < 0 && im[1] >= 0) return [-Math.PI, Math.PI];
  const corners = re.flatMap((x) => im.map((y) => Math.atan2(y, x)));
  return [Math.min(...corners), Math.max(...corners)];
}

/**
 * The terms are bounded in blocks, up to x = a + N with π Re x ≥ |s| + 2M, for the least M that plan.ts allows. From
 * there each correction of Euler–Maclaurin is at most a quarter of the last, and with K as in plan.ts,
 * |ζ(s, x)| < K |x|^(1 − Re s) (1/|s − 1| + 3). The result is infinite or NaN if the boxes reach a pole.
 */
export function log2HurwitzBound(s: ComplexBall, a: ComplexBall): number {
  if (Math.max(s.top, a.top) > MAX_TOP) return Infinity;
  const [exponent, height, [low, high], im] = [s.re.neg(), s.im, a.re, a.im].map(rangeOf);
  const log2Turn = (re: Range): number => greatestProduct(height, angles(re, im)) * Math.LOG2E;
  const count = Math.max(0, Math.ceil(1 + (2 ** log2Above(s) + Math.max(2, 4 + exponent[1])) / Math.PI - low));
  const terms: number[] = [];
  for (let k = 0, length; k < count; k += length) {
    length = Math.min(Math.ceil(Math.max(Math.abs(low + k), Math.abs(high + k), 1) / 8), count - k);
    const re: Range = [low + k, high + k + length - 1];
    terms.push(Math.log2(length) + greatestProduct(exponent, log2Moduli(re, im)) + log2Turn(re));
  }
  const re: Range = [low + count, high + count];
  const log2Power = greatestProduct([exponent[0] + 1, exponent[1] + 1], log2Moduli(re, im)) + Math.max(log2Turn(re), 0);
  return log2SumOf([...terms, log2Power + Math.log2(3), log2Power - log2Below(offsetFrom(s, 1n))]) + 1;
}
