// Taylor coefficients of an analytic function from its values and a bound. If |f| ≤ M on a disc of radius R, then
// |aₖ| ≤ M / Rᵏ (Cauchy's estimate).
import { Ball } from '../ball/ball';
import { log2Above } from '../ball/bounds';
import { ComplexBall } from '../ball/complex';
import { dot } from '../ball/dot';
import { cisPi } from '../elementary/exp';
import { checkGuard } from '../integer/meter';
import { type Kind, PowerSeries, REAL } from './series';

/** A function of the distance t from a point, or from each point of a box. It works at the precision of t. */
export interface Neighbourhood {
  /** Encloses it on a box around zero, or is unknown if it may not be analytic there. */
  bound(t: ComplexBall): ComplexBall;
  /** Encloses it at a point of a box that has a bound. */
  at(t: ComplexBall): ComplexBall;
}

/** log₂ of R and of M. */
interface Disc {
  readonly log2Radius: number;
  readonly log2Bound: number;
}

/** Values with fewer good bits than this say no more than Cauchy's estimate. */
const MIN_ACCURACY = 4;
/** More nodes allow a wider circle, on which less cancels: with 4, the last coefficient loses a quarter of the bits. */
const NODES_PER_COEFFICIENT = 4;

/** A disc on which the bound is finite, and not far above its size close by. */
function discOf(bound: Neighbourhood['bound'], bits: number): Disc | undefined {
  const boundAt = (log2Radius: number): number => {
    const value = bound(ComplexBall.exact(0, 48 - 2 * Math.min(log2Radius, 0)).withError(log2Radius));
    return value.isKnown ? log2Above(value) : Infinity;
  };
  for (let log2Radius = -1; log2Radius >= -2 * bits; log2Radius = Math.floor(1.3 * log2Radius) - 1) {
    const log2Bound = boundAt(log2Radius);
    if (log2Bound < Infinity && !(log2Bound > boundAt(log2Radius - 2) + 24)) return { log2Radius, log2Bound };
  }
  return undefined;
}

function estimateOn({ log2Bound, log2Radius }: Disc, k: number, bits: number): ComplexBall {
  return ComplexBall.exact(0, bits).withError(log2Bound - k * log2Radius);
}

/** A ball around zero that holds coefficient k, from bounds alone. */
export function cauchyEstimate(bound: Neighbourhood['bound'], k: number, bits: number): ComplexBall {
  const disc = discOf(bound, bits);
  return disc ? estimateOn(disc, k, bits) : ComplexBall.unknown(bits);
}

/**
 * The first `count` coefficients. The trapezoidal rule with N > k nodes on the radius qR gives Σⱼ aₖ₊ⱼₙ (qR)ʲᴺ, so for
 * q ≤ 1/2 it errs by at most 2qᴺ M / Rᵏ.
 */
function trapezoidal(f: Neighbourhood, disc: Disc, count: number, accuracy: number, isReal: boolean): ComplexBall[] {
  const { log2Radius, log2Bound } = disc;
  const nodes = NODES_PER_COEFFICIENT * count;
  const log2Ratio = -Math.ceil(accuracy / nodes);
  const log2Step = log2Radius + log2Ratio;
  const bits = 32 * Math.ceil((accuracy - count * log2Ratio - log2Radius + 16) / 32);
  const roots = Array.from({ length: nodes }, (_, j) => cisPi(Ball.exact(2 * j, bits).div(nodes)));
  const values: ComplexBall[] = [];
  for (const [j, root] of roots.entries()) {
    checkGuard();
    values.push(isReal && 2 * j > nodes ? values[nodes - j].conj() : f.at(root.scale(log2Step)));
  }
  return Array.from({ length: count }, (_, k) => {
    checkGuard();
    const sum = dot(
      values,
      values.map((_, j) => roots[(j * (nodes - k)) % nodes]),
    );
    return sum
      .div(nodes)
      .scale(-k * log2Step)
      .withError(log2Bound - k * log2Radius + nodes * log2Ratio + 1);
  });
}

/** The series of f, which has this value at zero. Coefficients come in batches, each at least twice the last. */
export function seriesOnCircle(f: Neighbourhood, value: ComplexBall, kind: Kind): PowerSeries {
  const { bits } = value;
  let disc: Disc | undefined;
  let batch: ComplexBall[] = [];
  const coefficient = (k: number): ComplexBall => {
    disc ??= discOf(f.bound, bits);
    if (!disc) return ComplexBall.unknown(bits);
    if (disc.log2Bound === -Infinity) return ComplexBall.exact(0, bits);
    const accuracy = Math.min(bits + 8, Math.ceil(disc.log2Bound) - value.radiusTop);
    if (accuracy >= MIN_ACCURACY && k >= batch.length) {
      batch = trapezoidal(f, disc, 2 * k, accuracy, kind === REAL);
    }
    const estimate = estimateOn(disc, k, bits);
    const isBetter = k < batch.length && (batch[k].radiusTop < estimate.radiusTop || !batch[k].isKnown);
    return isBetter ? batch[k].withBits(bits) : estimate;
  };
  const shaped = (z: ComplexBall): ComplexBall => (kind === REAL && z.isKnown ? z.realPart() : z);
  return new PowerSeries((k) => (k === 0 ? value : shaped(coefficient(k))), kind);
}
