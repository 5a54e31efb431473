// The product and quotient of two scaled bigints. Each takes a few guard bits along through its one division, which
// settles the rounding without a remainder unless the result is on or next to a boundary.
import { isModest, log2Magnitude, shift } from '../integer/bits';
import { checkLog2, checkSize } from '../integer/limits';
import { LOG2_10 } from '../integer/powers';
import { divisionByZero } from '../integer/refusal';
import { divideRounded, GUARD_BITS, roundGuarded } from '../integer/rounding';
import { roundingMode, scale } from './precision';

export function multiplyScaled(a: bigint, b: bigint): bigint {
  const { decimals, five, unit } = scale;
  if (!isModest(a) || !isModest(b)) checkLog2(log2Magnitude(a) + log2Magnitude(b) - 2 * decimals * LOG2_10);
  const product = a * b;
  // Dividing by 5^decimals and shifting is quicker than dividing by 10^decimals; each truncation is below one place.
  const guarded = shift(product, GUARD_BITS - decimals) / five;
  return checkSize(roundGuarded(guarded, 2, roundingMode) ?? divideRounded(product, unit, roundingMode), decimals);
}

export function divideScaled(a: bigint, b: bigint): bigint {
  const { decimals, five, unit } = scale;
  if (b === 0n) throw divisionByZero();
  if (!isModest(a)) checkLog2(log2Magnitude(a) - log2Magnitude(b));
  const guarded = shift(a * five, GUARD_BITS + decimals) / b;
  return checkSize(roundGuarded(guarded, 1, roundingMode) ?? divideRounded(a * unit, b, roundingMode), decimals);
}
