// What the exponential integrals and the error function share: a power series near the origin, and far from it an
// expansion in Kummer's U plus a constant that depends on the half-plane.
import { Ball } from '../ball/ball';
import { log2Above } from '../ball/bounds';
import { ComplexBall } from '../ball/complex';
import { hypergeometric } from '../series/hypergeometric';

/** Beyond `bits` plus this, an expansion fails only because the ball is wide, and then a series cannot help. */
const SERIES_MARGIN = 64;
/** Enough for the square of any double. Larger arguments mostly need no phase; if they do, the driver measures it. */
const MAX_PHASE_BITS = 2100;

/**
 * Picks the method by the modulus of U's argument, which is at most 2^log2Size. The smallest term of the expansion
 * is about e^−size, so it is tried where that is below the precision.
 */
export function byRange(
  log2Size: number,
  bits: number,
  expansion: () => ComplexBall | undefined,
  series: (size: number) => ComplexBall,
): ComplexBall {
  const size = 2 ** log2Size;
  const value = size > bits * Math.LN2 && log2Size < Infinity ? expansion() : undefined;
  return value ?? (size < bits + SERIES_MARGIN ? series(size) : ComplexBall.unknown(bits));
}

/** pFq for parameters that doubles hold exactly. */
export function powerSeries(uppers: readonly number[], lowers: readonly number[], z: ComplexBall): ComplexBall {
  const lift = (x: number): ComplexBall => ComplexBall.exact(x, z.bits);
  return hypergeometric(uppers.map(lift), lowers.map(lift), z);
}

/** The precision at which a sum may cancel by a factor of e^loss and still have `bits` bits. */
export function bitsAfterLoss(bits: number, loss: number): number {
  return bits + Math.ceil(Math.max(loss, 0) * Math.LOG2E);
}

/** The sign of x as a ball: exact if it is known, and otherwise wide enough for both. */
export function signOf(x: Ball): Ball {
  const sign = Ball.exact(x.sign, x.bits);
  return x.sign === 0 && !x.isZero ? sign.withError(1) : sign;
}

/** z with the bits that keep the absolute error of z² small, as its exponential needs. */
export function readyToSquare(z: ComplexBall): ComplexBall {
  const integerBits = 2 * Math.ceil(log2Above(z));
  return integerBits > 0 ? z.withBits(z.bits + Math.min(integerBits, MAX_PHASE_BITS)) : z;
}
