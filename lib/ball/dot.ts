// Sums of products with one rounding: the inner loop of power series and of linear algebra.
import { big } from '../integer/bits';
import { exponentAbove, twoTo } from '../integer/double';
import { charge, productCost } from '../integer/meter';
import { Ball, SLACK } from './ball';
import { ComplexBall } from './complex';
import { isShort, shortSumOfProducts } from './rational';
import { spanOf, spanProduct } from './span';

/** Places kept below the precision and below the largest error, so that cutting each term adds little. */
const GUARD_BITS = 8;
/** Exact products are summed exactly if they span no more than twice the precision and this. */
const EXACT_SPAN = 256;

/** Σ a[j] · b[j], over the length of `a`, at the highest precision of the operands or else at `bits`. */
export function realDot(a: readonly Ball[], b: readonly Ball[], bits = 0): Ball {
  let [top, errorTop, lowest] = [-Infinity, -Infinity, Infinity];
  let [hasWide, hasExtreme, allShort] = [false, false, true];
  for (let j = 0; j < a.length; j++) {
    const x = a[j];
    const y = b[j];
    bits = Math.max(bits, x.bits, y.bits);
    if (!x.isKnown || !y.isKnown) return Ball.unknown(bits);
    if (x.isZero || y.isZero) continue;
    allShort &&= isShort(x) && isShort(y);
    if (!x.isInRange || !y.isInRange) hasExtreme = true;
    else if (x.isWide || y.isWide) hasWide = true;
    else {
      const exp = x.exp + y.exp;
      top = Math.max(top, exp + x.size + y.size);
      lowest = Math.min(lowest, exp);
      if (x.rad !== 0) errorTop = Math.max(errorTop, exp + y.size + exponentAbove(x.rad));
      if (y.rad !== 0) errorTop = Math.max(errorTop, exp + x.size + exponentAbove(y.rad));
    }
  }
  charge(0.2 + a.length * (0.02 + productCost(bits)));
  if (hasExtreme) return a.reduce((sum, x, j) => sum.add(x.mul(b[j])), Ball.zero(bits));
  const isExact = errorTop === -Infinity;
  const rational = allShort && !isExact ? shortSumOfProducts(a, b, bits) : undefined;
  if (rational) return rational;
  const least = isExact ? top - 2 * bits - EXACT_SPAN : Math.max(top - bits, errorTop) - GUARD_BITS;
  const sum = top === -Infinity ? Ball.zero(bits) : narrowTerms(a, b, Math.max(lowest, least), bits, hasWide);
  return hasWide ? wideTerms(a, b, bits).add(sum) : sum;
}

/** The products of balls that are not wide, each cut at 2^exp. |xy − ab| ≤ |b|·ra + |a|·rb + ra·rb. */
function narrowTerms(a: readonly Ball[], b: readonly Ball[], exp: number, bits: number, hasWide: boolean): Ball {
  let mid = 0n;
  let rad = 0;
  for (let j = 0; j < a.length; j++) {
    const x = a[j];
    const y = b[j];
    if (x.lead === 0 || y.lead === 0 || (hasWide && (x.isWide || y.isWide))) continue;
    const drop = exp - x.exp - y.exp;
    if (drop <= 0) mid += drop === 0 ? x.mid * y.mid : (x.mid * y.mid) << big(-drop);
    else {
      if (drop < x.size + y.size) mid += (x.mid * y.mid) >> big(drop);
      rad += 1;
    }
    if (x.rad !== 0) rad += x.rad * (Math.abs(y.lead) * twoTo(y.size - drop) + y.rad * twoTo(Math.max(-drop, -200)));
    if (y.rad !== 0) rad += y.rad * Math.abs(x.lead) * twoTo(x.size - drop);
  }
  return Ball.of(mid, exp, rad === 0 ? 0 : Math.max(1, rad * (SLACK + a.length * 2 ** -50)), bits);
}

/** The products with a wide factor, by their ends in doubles. A sum of terms of one sign keeps it. */
function wideTerms(a: readonly Ball[], b: readonly Ball[], bits: number): Ball {
  const isWideTerm = (x: Ball, y: Ball): boolean => (x.isWide || y.isWide) && !x.isZero && !y.isZero;
  const spans = [];
  let top = -Infinity;
  let mayBeZero = true;
  for (let j = 0; j < a.length; j++) {
    if (!isWideTerm(a[j], b[j])) continue;
    const span = spanProduct(spanOf(a[j]), spanOf(b[j]));
    spans.push(span);
    top = Math.max(top, span[2]);
    mayBeZero &&= a[j].sign * b[j].sign === 0;
  }
  // Each end moves outwards by more than its share of the roundings in the sum.
  const slack = (spans.length + 16) * 2 ** -52;
  let [low, high] = [0, 0];
  for (const [from, to, exp] of spans) {
    // A negligible term counts as lying between zero and a bound that does not underflow.
    const isNegligible = exp - top < -500;
    const scale = twoTo(isNegligible ? -500 : exp - top);
    low += (isNegligible ? Math.min(from, 0) : from - Math.abs(from) * slack) * scale;
    high += (isNegligible ? Math.max(to, 0) : to + Math.abs(to) * slack) * scale;
  }
  return Ball.fromSpan([low, high, top], bits, mayBeZero);
}

/** Σ a[j] · b[j], without conjugation. Real operands give a real result, and cost no more than `realDot`. */
export function dot(a: readonly ComplexBall[], b: readonly ComplexBall[], bits = 0): ComplexBall {
  return strided(a, b, 0, a.length - 1, 0, 1, bits);
}

/** Σ a[j] · b[k − j] for j from `from` to `to`. */
export function convolution(
  a: readonly ComplexBall[],
  b: readonly ComplexBall[],
  k: number,
  from: number,
  to: number,
): ComplexBall {
  return strided(a, b, from, to, k, -1, a[0].bits);
}

/** Σ a[j] · b[offset + step · j] */
function strided(
  a: readonly ComplexBall[],
  b: readonly ComplexBall[],
  from: number,
  to: number,
  offset: number,
  step: number,
  bits: number,
): ComplexBall {
  const reLeft: Ball[] = [];
  const reRight: Ball[] = [];
  const imLeft: Ball[] = [];
  const imRight: Ball[] = [];
  for (let j = from; j <= to; j++) {
    const x = a[j];
    const y = b[offset + step * j];
    reLeft.push(x.re);
    reRight.push(y.re);
    if (x.isReal && y.isReal) continue;
    imLeft.push(x.re, x.im);
    imRight.push(y.im, y.re);
    if (x.isReal || y.isReal) continue;
    reLeft.push(x.im);
    reRight.push(y.im.neg());
  }
  const re = realDot(reLeft, reRight, bits);
  return imLeft.length === 0 ? new ComplexBall(re) : new ComplexBall(re, realDot(imLeft, imRight, bits));
}
