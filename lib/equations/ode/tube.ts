// A polynomial on a whole step.
import { Ball } from '../../ball/ball';
import { log2Above, log2SumOf } from '../../ball/bounds';
import { hull } from '../../ball/interval';
import { charge } from '../../integer/meter';
import { widened } from '../magnitudes';

const ONE_SIDED = 4;

const log2Factorials = [0];

function log2Factorial(n: number): number {
  for (let k = log2Factorials.length; k <= n; k++) log2Factorials.push(log2Factorials[k - 1] + Math.log2(k));
  return log2Factorials[n];
}

/** The times from 0 to h, with both ends. */
export function upTo(h: Ball): Ball {
  return hull(Ball.zero(h.bits), h);
}

/**
 * Encloses `count` Taylor coefficients of p at every τ in [0, h]: they are Σ C(j, k) p[j] τ^(j − k). `log2Sizes` bound p's.
 * The first few keep the side to which they move. That halves their width, and lets a solution leave a kink.
 */
export function coefficientsOnStep(
  p: readonly Ball[],
  log2Sizes: readonly number[],
  h: Ball,
  count = p.length,
): Ball[] {
  const [times, log2Step] = [upTo(h), log2Above(h)];
  const weights = log2Sizes.map((size, j) => size + j * log2Step + log2Factorial(j));
  charge(0.005 * p.length * count);
  return Array.from({ length: count }, (_, k) => {
    const coefficient = p[k] ?? Ball.zero(h.bits);
    const keepsSide = k < ONE_SIDED && k + 1 < p.length;
    const terms: number[] = [];
    for (let j = k + (keepsSide ? 2 : 1); j < p.length; j++) terms.push(weights[j] - log2Factorials[j - k]);
    // The last term covers the roundings of these logarithms.
    const rest = log2SumOf(terms) - log2Factorial(k) - k * log2Step + 2 ** -10;
    return widened(keepsSide ? coefficient.add(p[k + 1].mul(times).mul(k + 1)) : coefficient, rest);
  });
}
