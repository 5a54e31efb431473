// Binary splitting: a series with rational terms is summed exactly, as a balanced tree of fractions, in quasi-linear time.
import { Ball } from '../ball/ball';
import { big } from '../integer/bits';
import { foldTree } from '../integer/tree';

/** The terms weight(k) · tₖ, where t₀ = 1 and tₖ = tₖ₋₁ · top(k) / bottom(k). */
export interface RationalSeries {
  top(k: bigint): bigint;
  bottom(k: bigint): bigint;
  weight?(k: bigint): bigint;
}

/** Over a range of terms: the products of the tops and of the bottoms, and the sum times the latter. */
interface Range {
  top: bigint;
  bottom: bigint;
  sum: bigint;
}

/** The first `terms` ≥ 1 terms, as a numerator and a denominator. The tail is the caller's. */
export function binarySplit(series: RationalSeries, terms: number, bits: number): [top: Ball, bottom: Ball] {
  const leaf = (index: number): Range => {
    const k = big(index);
    const top = index === 0 ? 1n : series.top(k);
    const sum = series.weight ? series.weight(k) * top : top;
    // The products of tops that reach the last term are never used; a zero makes them free.
    return { top: index === terms - 1 ? 0n : top, bottom: index === 0 ? 1n : series.bottom(k), sum };
  };
  const { sum, bottom } = foldTree(0, terms, leaf, (left, right) => ({
    top: left.top * right.top,
    bottom: left.bottom * right.bottom,
    sum: left.sum * right.bottom + left.top * right.sum,
  }));
  return [Ball.of(sum, 0, 0, bits), Ball.of(bottom, 0, 0, bits)];
}

/** The sum of the first `terms` terms, widened by a tail of at most 2^log2Tail. */
export function binarySum(series: RationalSeries, terms: number, log2Tail: number, bits: number): Ball {
  const [top, bottom] = binarySplit(series, terms, bits);
  return top.div(bottom).withError(log2Tail);
}
