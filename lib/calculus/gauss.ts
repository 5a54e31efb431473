// The Gauss–Legendre rule on one piece, with its degree from a bound of f on an ellipse around it (Petras's method).
//
// If f is analytic and |f| ≤ M on the ellipse with foci ±1 whose semi-axes add up to ρ, its Chebyshev coefficients are
// at most 2M ρ⁻ᵏ. The n-point rule is exact for Tₖ if k < 2n or k is odd, and errs by at most 32/15 for the others, so
//
//   |error| ≤ (64/15) M ρ⁻²ⁿ / (1 − ρ⁻²).
import { Ball } from '../ball/ball';
import { log2Above } from '../ball/bounds';
import { ComplexBall } from '../ball/complex';
import { dot } from '../ball/dot';
import { type BallFunction, log2Bound, type Restriction } from './function';
import { legendreNodes } from './legendreNodes';
import type { Work } from './work';

/** ρ = 5 just clears a singularity that is one length away, as on the pieces next to a singular end. */
const WIDE_RHOS = [5, 12, 40, 256, 2 ** 14, 2 ** 24];
/** For one that is nearer, or seems so from the corners of a box. ρ = 2.9 clears it at a third of a length. */
const NARROW_RHOS = [2.9, 3.5];
/** (64/15) / (1 − ρ⁻²) < 2^2.4 for each of them. */
const LOG2_FACTOR = 2.4;
/** A bound on a box costs about as much as this many nodes. */
const NODES_PER_BOX = 10;
/** Nodes cost the square of the degree: some seconds here. */
const MAX_DEGREE = 1536;
const CHEAP_DEGREE = 64;

export interface GaussPlan {
  readonly degree: number;
  readonly log2Error: number;
}

/** Even, and four to a doubling where rules are dear, so that few are ever computed; below that, eight. */
function nextDegree(least: number): number {
  const step = Math.max(2, 2 ** (Math.floor(Math.log2(Math.max(least, 1))) - (least < CHEAP_DEGREE ? 3 : 2)));
  return Math.max(2, step * Math.ceil(least / step));
}

/** Beyond this degree, two halves with their larger ellipses are cheaper. */
export function maxDegree(bits: number): number {
  return Math.min(MAX_DEGREE, 12 + Math.min(0.36 * bits, 100 + 0.2 * bits));
}

/** The lowest degree found that meets the tolerance, if one up to `most` does. */
export function planGauss(
  f: Restriction,
  [centre, half]: [Ball, Ball],
  log2Tolerance: number,
  most: number,
): GaussPlan | undefined {
  const attempt = (rho: number): { least: number; log2Size: number; log2Rho: number } => {
    const [re, im] = [rho + 1 / rho, rho - 1 / rho].map((axis) => symmetric(half, axis / 2));
    const log2Size = log2Bound(f.around(new ComplexBall(centre.add(re), im))) + log2Above(half) + LOG2_FACTOR;
    const log2Rho = Math.log2(rho);
    return { least: Math.max(2, (log2Size - log2Tolerance) / (2 * log2Rho)), log2Size, log2Rho };
  };
  const first = attempt(WIDE_RHOS[0]);
  const rhos = first.least > 1.5 * most ? NARROW_RHOS : WIDE_RHOS;
  let best = rhos === WIDE_RHOS ? first : attempt(rhos[0]);
  for (const rho of rhos.slice(1)) {
    if (best.least === Infinity || best.least * (1 - best.log2Rho / Math.log2(rho)) < NODES_PER_BOX) break;
    const next = attempt(rho);
    if (!(next.least < best.least)) break;
    best = next;
  }
  if (!(best.least <= most)) return undefined;
  const degree = nextDegree(best.least);
  return { degree, log2Error: best.log2Size - 2 * degree * best.log2Rho };
}

/** A ball around zero that holds ±factor · x. */
export function symmetric(x: Ball, factor: number): Ball {
  const log2Size = log2Above(x);
  const exp = Math.floor(log2Size) - 8;
  return Ball.of(0n, exp, Math.ceil(2 ** (log2Size - exp) * factor) + 1, x.bits);
}

/** The rule itself, at the precision of `centre`. */
export function gaussSum(
  f: Pick<BallFunction, 'at'>,
  centre: Ball,
  half: Ball,
  degree: number,
  work?: Work,
  log2Error?: number,
): ComplexBall {
  const at = (x: Ball): ComplexBall => f.at(new ComplexBall(x), log2Error && log2Error - half.top - 1);
  const pairs: ComplexBall[] = [];
  const weights: ComplexBall[] = [];
  for (const { x, weight } of legendreNodes(degree, centre.bits, work)) {
    const offset = half.mul(x);
    const pair = at(centre.add(offset)).add(at(centre.sub(offset)));
    if (!pair.isKnown) return pair;
    pairs.push(pair);
    weights.push(new ComplexBall(weight));
  }
  return dot(pairs, weights, centre.bits).mul(half);
}
