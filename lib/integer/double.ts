import { bitLength, magnitude, shift } from './bits';
import { divideRounded } from './rounding';

const view = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
const powersOfTwo = /* @__PURE__ */ new Float64Array(2047);

export const DOUBLE_BITS = 53;
/** The exponent of the smallest subnormal. */
export const DOUBLE_MIN_EXPONENT = -1074;
export const DOUBLE_MAX_EXPONENT = 1024;

/** The e with 2^(e−1) ≤ |x| < 2^e. Zero and subnormals give −1022, which is still an upper bound. */
export function exponentAbove(x: number): number {
  view.setFloat64(0, x);
  return ((view.getUint16(0) >> 4) & 0x7ff) - 1022;
}

/** 2^n for an integer n. It never underflows, but stops at 2^−1022, so it is always an upper bound. */
export function twoTo(n: number): number {
  return (n > -1022 && n < DOUBLE_MAX_EXPONENT && powersOfTwo[(n + 1023) | 0]) || rarePowerOfTwo(n);
}

/** Apart, so that the common case is short enough for V8 to inline. */
function rarePowerOfTwo(n: number): number {
  if (n >= DOUBLE_MAX_EXPONENT) return Infinity;
  const biased = n > -1022 ? (n + 1023) | 0 : 1;
  // The language does not promise that `**` is exact.
  return (powersOfTwo[biased] ||= biased < 1023 ? 1 / twoTo(1023 - biased) : Number(shift(1n, biased - 1023)));
}

/** x · 2^n, exact whenever the result is a double, for |n| up to 2044. */
function timesTwoTo(x: number, n: number): number {
  const half = n >> 1;
  return x * twoTo(half) * twoTo(n - half);
}

/** A finite double as integer · 2^exponent, with a safe integer that is odd unless the exponent is zero. */
export function splitDouble(x: number): [integer: number, exponent: number] {
  if (Number.isSafeInteger(x)) return [x, 0];
  let exponent = exponentAbove(x) - DOUBLE_BITS;
  let integer = timesTwoTo(x, -exponent);
  while ((integer & 0xffff) === 0) {
    integer /= 0x10000;
    exponent += 16;
  }
  const zeros = 31 - Math.clz32(integer & -integer);
  return [integer / (1 << zeros), exponent + zeros];
}

/** The double nearest to x · 2^exponent, ties to even. The exponent may be infinite. */
export function dyadicToDouble(x: bigint, exponent: number): number {
  if (x === 0n) return 0;
  const length = bitLength(x);
  const top = length + exponent;
  const sign = x < 0n ? -1 : 1;
  if (top > DOUBLE_MAX_EXPONENT) return sign * Infinity;
  if (top < DOUBLE_MIN_EXPONENT) return sign * 0;
  // Number() rounds to 53 bits, which is right unless the result is subnormal.
  if (length < 1000 && top > -1021) return timesTwoTo(Number(x), exponent);
  const lastPlace = Math.max(top - DOUBLE_BITS, DOUBLE_MIN_EXPONENT, exponent);
  const rounded = divideRounded(magnitude(x), shift(1n, lastPlace - exponent), 'HALF_EVEN');
  return sign * timesTwoTo(Number(rounded), lastPlace);
}

/** The double nearest to top / bottom, for bottom > 0. */
export function ratioToDouble(top: bigint, bottom: bigint): number {
  const excess = bitLength(top) - bitLength(bottom);
  if (Math.abs(excess) > 1100) return dyadicToDouble(top, excess * Infinity);
  const up = 64 - excess;
  const dividend = shift(top, Math.max(up, 0));
  const divisor = shift(bottom, Math.max(-up, 0));
  const quotient = dividend / divisor;
  // One more bit records a remainder, so that the 64-bit quotient never looks like a tie.
  const sticky = quotient * divisor === dividend ? 0n : top < 0n ? -1n : 1n;
  return dyadicToDouble(2n * quotient + sticky, -up - 1);
}
