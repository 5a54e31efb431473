import { isModest, log2Magnitude, magnitude } from './bits';
import { LOG2_10, powerOfTen } from './powers';
import { Refusal } from './refusal';

/** The largest precision that can be set. */
export const MAX_DECIMALS = 10_000_000;
/** The most digits that a value may have before the point. */
export const MAX_INTEGER_DIGITS = 10_000_000;

/** Covers the error of a logarithm taken in doubles, at the size of the limits. */
const LOG_TOLERANCE = 1e-6;

export function tooLarge(): Refusal {
  return new Refusal('size', 'past the limit of 10,000,000 integer digits; work with logarithms instead');
}

/** Refuses a value of about 2^log2 before it is computed, if it is certain to be past the limit. */
export function checkLog2(log2: number): void {
  if (log2 > MAX_INTEGER_DIGITS * LOG2_10 + LOG_TOLERANCE) throw tooLarge();
}

/** Returns `x`, unless x / 10^decimals is past the limit. */
export function checkSize(x: bigint, decimals: number): bigint {
  if (isModest(x)) return x;
  const log2 = log2Magnitude(x) - decimals * LOG2_10;
  checkLog2(log2);
  const borderline = log2 > MAX_INTEGER_DIGITS * LOG2_10 - LOG_TOLERANCE;
  if (borderline && magnitude(x) >= powerOfTen(MAX_INTEGER_DIGITS + decimals)) throw tooLarge();
  return x;
}
