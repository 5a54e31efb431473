// Γ at positive fractions, without Bernoulli numbers and in quasi-linear time.
import { pi } from '../../../constants/pi';
import { Ball } from '../../ball/ball';
import type { ComplexBall } from '../../ball/complex';
import { exactValueOf } from '../../ball/rational';
import { realSqrt } from '../../ball/sqrt';
import { realExp } from '../../elementary/kernels/exp';
import { realLn } from '../../elementary/kernels/ln';
import { big } from '../../integer/bits';
import { exactFactorial, log2Factorial, progressionProduct } from '../../integer/factorial';
import type { Rational } from '../../integer/rational';
import { binarySum } from '../../series/binary';
import { reducedIfShort } from '../../series/short';
import { checkStirlingLimit, MAX_STIRLING_BITS } from './stirling';

/** An exact product is cheaper than a series up to a length that grows faster than the precision. */
const longestProduct = (bits: number): number => Math.min(256 + bits * (4 + bits / 500), 2 ** 26);
/** From here on the series beats Stirling's on a first call, for a fraction of up to SHORT_BITS. */
const SERIES_BITS = 8000;
const SHORT_BITS = 48;
/** Where Stirling's series is out of reach, the precision times the length of a term may go up to this. */
const MAX_SERIES_WORK = 5e7;
/** About the length of the index in a term. */
const INDEX_BITS = 20;

/** Refuses an argument at which Γ is past its work limit, for callers that would first spend time on other factors. */
export function checkGammaLimit(z: ComplexBall): void {
  if (z.bits <= MAX_STIRLING_BITS) return;
  const x = z.re.abs();
  if (!(z.isReal && (isShortProduct(x) || seriesArgument(x)))) checkStirlingLimit(z);
}

/** Γ(x) if x is a positive fraction that makes it cheap, and otherwise nothing. */
export function gammaOfFraction(x: Ball): Ball | undefined {
  const { bits } = x;
  const size = x.approximate();
  if (x.sign <= 0) return undefined;
  if (isShortProduct(x)) {
    if (x.isInteger) return Ball.exact(exactFactorial(size - 1), bits);
    // DLMF 5.4.6 and 5.5.1
    const n = size - 0.5;
    return realSqrt(pi(bits)).mul(Ball.exact(progressionProduct(1n, 2n, n), bits).scale(-n));
  }
  const fraction = seriesArgument(x);
  return fraction && bySeries(fraction, size, bits);
}

function isShortProduct(x: Ball): boolean {
  return x.isExact && x.scale(1).isInteger && log2Factorial(x.approximate() + 1) < longestProduct(x.bits);
}

/** x ≥ 0 as a fraction, if the series is the method for it. */
function seriesArgument(x: Ball): Rational | undefined {
  const { bits } = x;
  if (bits < SERIES_BITS || x.approximate() > bits) return undefined;
  return inLowestTerms(x, bits > MAX_STIRLING_BITS ? MAX_SERIES_WORK / bits - INDEX_BITS : SHORT_BITS);
}

/** The exact value, if it has at most `maxLength` bits. Euclid's algorithm takes few steps exactly when it has. */
function inLowestTerms(x: Ball, maxLength: number): Rational | undefined {
  const value = maxLength > 0 && x.top > -maxLength ? exactValueOf(x) : undefined;
  return value && reducedIfShort(value, maxLength, maxLength);
}

/**
 * Γ(x) = γ(x, N) + Γ(x, N) = Nˣ e^−N (Σ Nᵏ / (x + 1)ₖ + θ) / x, by DLMF 8.7.1. For N ≥ 2x, Γ(x, N) < 2N^(x−1) e^−N puts θ
 * between 0 and 1. N is chosen to make the sum exceed 2^bits, and the sum ends where its terms are below 1 and halving.
 */
function bySeries(x: Rational, size: number, precision: number): Ball {
  const bits = precision + 32;
  const log2Gamma = size < 1 ? -1 : log2Factorial(size) - 1;
  let cut = Math.ceil(2 * size + 2);
  while (cut * Math.LOG2E - size * Math.log2(cut) + log2Gamma < precision + 4) cut += 1 + (cut >> 8);
  let terms = 1;
  for (let log2Term = 0; log2Term > -2 || terms < 2 * cut; terms++) log2Term += Math.log2(cut / (size + terms));

  const top = big(cut) * x.bottom;
  const sum = binarySum({ top: () => top, bottom: (k) => x.top + k * x.bottom }, terms, 1, bits);
  const argument = Ball.fromRational(x, bits);
  const prefactor = realExp(realLn(Ball.exact(cut, bits)).mul(argument).sub(cut));
  return sum.mul(prefactor).div(argument).withBits(precision);
}
