// Kₙ and Yₙ, DLMF 10.31.1 and 10.8.1: a finite sum, and the series of the first kind with harmonic numbers as weights.
import { eulerGamma } from '../../../constants/eulerGamma';
import { pi } from '../../../constants/pi';
import { Ball } from '../../ball/ball';
import { log2Above, log2Below } from '../../ball/bounds';
import { ComplexBall } from '../../ball/complex';
import { ln } from '../../elementary/log';
import { big, lowBits } from '../../integer/bits';
import { log2Factorial } from '../../integer/factorial';
import { binarySum } from '../../series/binary';
import { hypergeometric, truncate } from '../../series/hypergeometric';
import { checkWork, Terms } from '../../series/terms';
import { digamma } from '../gamma/index';
import { Scaled } from '../hypergeometric/scaled';
import { type Family, seriesArgument } from './family';

/** Longer blocks save full multiplications, but their coefficients grow to cost as much. */
const MAX_BLOCK = 24;
/** Up to this many terms per bit, a harmonic number is cheaper summed than by Stirling's series. */
const HARMONIC_TERMS_PER_BIT = 8;

/**
 * Kₙ = finite − (−1)ⁿ logarithmic or Yₙ = −(2/π) (finite − logarithmic), for an exact integer n ≥ 0. The finite part
 * has the working precision of z, and the logarithmic one its own.
 */
export function integerOrder(n: ComplexBall, z: ComplexBall, family: Family, logarithmicBits: number): ComplexBall {
  const weight = family > 0 ? Ball.exact(1, z.bits) : pi(z.bits).inv().mul(-2);
  const sign = family > 0 && lowBits(n.re.toFixedPoint(0)) % 2 === 1 ? 1 : -1;
  const logarithmic = logarithmicPart(n.withBits(logarithmicBits), z.withBits(logarithmicBits), family).mul(
    weight.mul(sign),
  );
  if (n.isZero) return logarithmic;

  // The upper parameter only ends the sum after n terms.
  const last = n.neg().add(1);
  const finite = hypergeometric([last], [last, last], seriesArgument(z, family)).mul(weight.scale(-1));
  const a = Scaled.gamma(n).mul(Scaled.power(z.scale(-1), n.neg()));
  return a.times(finite).add(a.inv().times(logarithmic.div(n)));
}

/** Without its factor (z/2)ⁿ / n!. */
function logarithmicPart(n: ComplexBall, z: ComplexBall, family: Family): ComplexBall {
  const sums = seriesAndSlope(n, seriesArgument(z, family));
  if (!sums) return ComplexBall.unknown(z.bits);
  return ln(z.scale(-1)).add(eulerGamma(z.bits)).sub(harmonic(n).scale(-1)).mul(sums[0]).add(sums[1].scale(-1));
}

/** 1 + 1/2 + … + 1/n */
function harmonic(n: ComplexBall): Ball {
  const [count, bits] = [n.re.approximate(), n.bits];
  if (count > HARMONIC_TERMS_PER_BIT * bits) return digamma(n.add(1)).re.add(eulerGamma(bits));
  return count === 0 ? n.re : binarySum({ top: (k) => k, bottom: (k) => k + 1n }, count, -Infinity, bits);
}

/**
 * Σ wᵏ / ((1 + ε)ₖ (n + 1 + ε)ₖ) and its derivative at ε = 0, by rectangular splitting: within a block the
 * coefficients are integers over one denominator, each carried with its derivative.
 */
function seriesAndSlope(n: ComplexBall, argument: ComplexBall): [ComplexBall, ComplexBall] | undefined {
  // The derivative of the k-th term is at most 2k times the term, so twice Σ (k + 1) tₖ bounds both tails.
  const [one, two] = [1, 2].map((x) => ComplexBall.exact(x, 0));
  const cut = truncate(new Terms([two], [one, n.add(1)], argument));
  if (!cut) return undefined;
  checkWork(cut.count, argument.bits, 'full');
  const block = Math.min(Math.ceil(Math.sqrt(cut.count)), MAX_BLOCK);
  const blocks = Math.ceil(cut.count / block);
  // Each complex product may widen a rectangle by √2.
  const w = argument.withBits(argument.bits + (argument.isReal ? 0 : blocks >> 1) + 8);
  const powers = [ComplexBall.exact(1, w.bits), w];
  for (let i = 2; i <= block; i++) powers.push(powers[i >> 1].mul(powers[i - (i >> 1)]));

  const order = n.re.toFixedPoint(0);
  const integer = (x: bigint): Ball => Ball.exact(x, w.bits);
  let [sum, slope] = [ComplexBall.exact(0, w.bits), ComplexBall.exact(0, w.bits)];
  for (let start = (blocks - 1) * block; start >= 0; start -= block) {
    [sum, slope] = [sum.mul(powers[block]), slope.mul(powers[block])];
    let [factor, factorSlope] = [1n, 0n];
    for (let i = Math.min(block, cut.count - start) - 1; i >= 0; i--) {
      const j = big(start + i + 1);
      [factor, factorSlope] = [factor * (j * (j + order)), factorSlope * (j * (j + order)) + factor * (2n * j + order)];
      sum = sum.add(powers[i].mul(integer(factor)));
      slope = slope.add(powers[i].mul(integer(factorSlope)));
    }
    sum = sum.div(integer(factor));
    slope = slope.sub(sum.mul(integer(factorSlope))).div(integer(factor));
  }
  return [sum.withError(cut.log2Tail, w.isReal), slope.withError(cut.log2Tail + 1, w.isReal)];
}

/**
 * log₂ of a bound on |Kν − Kₙ| / |ν − n| for |ν − n| < 1/2, and the same for Y. By Schwarz's lemma it is 4 times the
 * largest value on the circle |ν − n| = 1/2, where |sin πν| ≥ 1. There, with h = |z/2| and DLMF 5.6.7 for the gamma
 * functions, the series of orders ±ν add up to less than 2⁸ max(√h, 1/√h) (1 + h) e²ʰ max(1, n!/hⁿ).
 */
export function log2OrderChange(n: number, z: ComplexBall): number {
  const [most, least] = [log2Above(z) - 1, log2Below(z) - 1];
  const finite = n === 0 ? 0 : Math.max(0, log2Factorial(n) - n * least);
  const h = 2 ** most;
  return 10 + (Math.max(most, -least) / 2 + Math.log2(1 + h) + 2 * h * Math.LOG2E + finite) * (1 + 2 ** -20);
}
