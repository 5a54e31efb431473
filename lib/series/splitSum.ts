// Binary splitting on balls: exact while the numbers are short, and almost free of divisions when they are not.
import { Ball } from '../ball/ball';
import { ComplexBall } from '../ball/complex';
import { foldTree } from '../integer/tree';
import { overInteger, shortLength, shortValue } from './short';
import { checkWork, type Terms } from './terms';

/** A long sum is taken in up to this many pieces, the later ones at the lower precision that their size calls for. */
const MAX_PIECES = 12;

/** A number as a Gaussian integer over an integer if it is a short fraction, and otherwise over 1. */
type Cleared = readonly [top: ComplexBall, bottom: Ball];

/** Over a range of terms: the products of the tops and of the bottoms, and the sum times the latter. */
type Range = Record<'top' | 'bottom' | 'sum', ComplexBall>;

/** t₀ + … + tₙ₋₁ for n ≥ 2, to the working precision of the largest term. */
export function splitSum(terms: Terms, n: number): ComplexBall {
  // A product of rectangles may be √2 wider than that of the discs in them, at each level of the tree.
  const bits = terms.bits + 2 * Math.ceil(Math.log2(n)) + 4;
  const [uppers, lowers] = [terms.uppers, terms.lowers].map((list) => list.map((x) => cleared(x.value, bits)));
  const z = cleared(terms.z, bits);
  const length = Math.max(...[...uppers, ...lowers, z].flatMap(([{ re, im }]) => [re.size, im.size]));
  if (length > 2 * shortLength(bits)) checkWork(n, bits, 'full');

  // Each piece costs a division, so it should be several times as long as the precision.
  const pieces = Math.min(Math.ceil((n * (length + Math.log2(n))) / (4 * bits)), MAX_PIECES);
  const step = Math.ceil((n - 1) / pieces);
  const drops = pieces > 1 ? dropsBelowLargest(terms, n) : [0];
  let sum = ComplexBall.exact(1, 0);
  for (let start = step * Math.floor((n - 2) / step); start >= 0; start -= step) {
    const pieceBits = Math.max(bits - drops[start], bits - terms.bits + 8);
    const piece = splitRange(uppers, lowers, z, [start, Math.min(start + step, n - 1)], pieceBits);
    // The piece has counted the first term of the later ones.
    sum = piece.sum
      .add(piece.top.mul(sum.sub(1)))
      .div(piece.bottom)
      .add(1);
  }
  return sum.withBits(terms.bits);
}

/** For each k, the bits by which all terms after it stay below the largest. */
function dropsBelowLargest(terms: Terms, n: number): number[] {
  const log2Terms = [0];
  for (let k = 1; k < n; k++) log2Terms.push(log2Terms[k - 1] + terms.log2Ratio(k - 1));
  for (let k = n - 2; k >= 0; k--) log2Terms[k] = Math.max(log2Terms[k], log2Terms[k + 1]);
  return log2Terms.map((log2) => Math.floor(log2Terms[0] - log2));
}

function splitRange(uppers: Cleared[], lowers: Cleared[], z: Cleared, [from, to]: number[], bits: number): Range {
  const constant = (list: Cleared[], start: ComplexBall): ComplexBall =>
    list.reduce((product, [, bottom]) => product.mul(bottom), bare(start, bits));
  const factor = (list: Cleared[], start: ComplexBall): ((k: number) => ComplexBall) => {
    const tops = list.map(([top]) => bare(top, bits));
    return (k) => tops.reduce((product, top, i) => product.mul(top.add(Ball.exact(k, bits).mul(list[i][1]))), start);
  };
  const topAt = factor(uppers, constant(lowers, z[0]));
  const bottomAt = factor(lowers, constant(uppers, new ComplexBall(z[1])));
  const leaf = (k: number): Range => {
    const top = topAt(k);
    return { top, bottom: bottomAt(k), sum: top };
  };
  return foldTree(from, to, leaf, (left, right) => ({
    top: left.top.mul(right.top),
    bottom: left.bottom.mul(right.bottom),
    sum: left.sum.mul(right.bottom).add(left.top.mul(right.sum)),
  }));
}

/** At another precision and without its exact source, which every operation would examine. */
function bare({ re, im }: ComplexBall, bits: number): ComplexBall {
  const part = (x: Ball): Ball => Ball.unrounded(x.mid, x.exp, x.rad, bits, x.size);
  return new ComplexBall(part(re), part(im));
}

function cleared(x: ComplexBall, bits: number): Cleared {
  const value = shortValue(x, bits);
  if (!value) return [x.withBits(bits), Ball.exact(1, 0)];
  const [[re, im], bottom] = overInteger(value);
  return [new ComplexBall(Ball.exact(re, bits), Ball.exact(im, bits)), Ball.exact(bottom, 0)];
}
