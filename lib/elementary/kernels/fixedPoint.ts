import type { Ball } from '../../ball/ball';
import { shift } from '../../integer/bits';
import { exponentAbove, twoTo } from '../../integer/double';

/** The kernels work with this many places beyond the precision, to hold their stated errors. */
export const KERNEL_GUARD = 4;

/** x / 2^places for a value of modest size, to within 2^−500 and the rounding to a double. */
export function fixedToDouble(x: bigint, places: number): number {
  return places <= 900 ? Number(x) * twoTo(-places) : Number(shift(x, 500 - places)) * 2 ** -500;
}

/** An integer with |x| / 2^places < 2^top. */
export function fixedTop(x: bigint, places: number): number {
  return Math.max(exponentAbove(fixedToDouble(x, places)), -400);
}

/** A ball in fixed point with an error below 2 places. The kernels' bounds rest on that, so it is checked. */
export function toTrustedFixedPoint(x: Ball, places: number): bigint {
  if (x.radiusTop > -places) throw new Error('fixscale: a kernel lost precision; please report this call');
  return x.toFixedPoint(places);
}

/** The precision worth working at, when an argument is known only to `places` places. */
export function usefulBits(bits: number, places: number): number {
  return Math.max(Math.min(bits, places + 4), 2);
}
