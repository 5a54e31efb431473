// The product and quotient of two scaled bigints. Each takes a few guard bits along, which settles the rounding without
// a remainder unless the result is on or next to a boundary.
import { isModest, log2Magnitude, shift } from '../integer/bits';
import { checkLog2, checkSize } from '../integer/limits';
import { LOG2_10 } from '../integer/powers';
import { divisionByZero } from '../integer/refusal';
import { divideRounded, GUARD_BITS, roundGuarded } from '../integer/rounding';
import { roundingMode, scale } from './precision';
import { ORDINARY_BITS } from './scale';

export function multiplyScaled(a: bigint, b: bigint): bigint {
  const { decimals, five, unit, bits, above, below } = scale;
  const isOrdinary = a < above && a > below && b < above && b > below;
  if (!isOrdinary && !(isModest(a) && isModest(b))) {
    checkLog2(log2Magnitude(a) + log2Magnitude(b) - 2 * decimals * LOG2_10);
  }
  const product = a * b;
  let guarded: bigint;
  if (isOrdinary) {
    // A product with the reciprocal is quicker than a division. The first shift loses less than one guarded place; what
    // it leaves is at most 2^length, so the reciprocal's error adds at most one; the last shift adds less than one.
    const cut = bits - GUARD_BITS - 1;
    const length = 2 * (bits + ORDINARY_BITS) - cut;
    scale.reciprocal ??= shift(1n, length + cut + GUARD_BITS) / unit;
    guarded = shift(shift(product, -cut) * scale.reciprocal, -length);
  } else {
    guarded = shift(product, GUARD_BITS - decimals) / five;
  }
  const rounded = roundGuarded(guarded, 3, roundingMode) ?? divideRounded(product, unit, roundingMode);
  return isOrdinary ? rounded : checkSize(rounded, decimals);
}

export function divideScaled(a: bigint, b: bigint): bigint {
  const { decimals, unit, guardedUnit } = scale;
  if (b === 0n) throw divisionByZero();
  const isLong = !isModest(a);
  if (isLong) checkLog2(log2Magnitude(a) - log2Magnitude(b));
  const rounded = roundGuarded((a * guardedUnit) / b, 1, roundingMode) ?? divideRounded(a * unit, b, roundingMode);
  return isLong ? checkSize(rounded, decimals) : rounded;
}
