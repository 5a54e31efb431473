import { big, bitLength, log2Magnitude, magnitude, trailingZeros } from './bits';
import { LOG2_10, powerOfTen } from './powers';

/** The number of decimal digits in |x|; zero has one. */
export function digitCount(x: bigint): number {
  if (x === 0n) return 1;
  const size = Math.abs(Number(x));
  const log10 = size < Infinity ? Math.log10(size) : log2Magnitude(x) / LOG2_10;
  const nearest = Math.round(log10);
  if (Math.abs(log10 - nearest) > 1e-6) return Math.ceil(log10);
  return magnitude(x) < powerOfTen(nearest) ? nearest : nearest + 1;
}

/** Divides `x` ≠ 0 by `factor` as often as possible, up to `most` times, in a logarithmic number of divisions. */
export function removeFactor(x: bigint, factor: bigint, most: number): [rest: bigint, count: number] {
  if (most < 1 || x % factor !== 0n) return [x, 0];
  if (2 * bitLength(factor) > bitLength(x) + 1) return [x / factor, 1];
  const [rest, pairs] = removeFactor(x, factor * factor, Math.floor(most / 2));
  return 2 * pairs < most && rest % factor === 0n ? [rest / factor, 2 * pairs + 1] : [rest, 2 * pairs];
}

/** x / 10^decimals in lowest terms, without the quadratic cost of Euclid's algorithm. */
export function decimalInLowestTerms(x: bigint, decimals: number): [top: bigint, bottom: bigint] {
  if (x === 0n) return [0n, 1n];
  const twos = Math.min(trailingZeros(x), decimals);
  const [top, fives] = removeFactor(x >> big(twos), 5n, decimals);
  return [top, (5n ** big(decimals - fives)) << big(decimals - twos)];
}
