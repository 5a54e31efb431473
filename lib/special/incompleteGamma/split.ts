// Every method for the incomplete gamma functions finds one small, well-scaled factor; this file picks the method.
import { log2Above, log2Below } from '../../ball/bounds';
import { ComplexBall } from '../../ball/complex';
import { realSqrt } from '../../ball/sqrt';
import { workLimit } from '../../integer/refusal';
import { sizeGuard } from '../gamma/arguments';
import { scaledKummerU } from '../kummerU';
import { checkPrecision } from '../twoRanges';
import { byContinuedFraction } from './continuedFraction';
import { aroundPole } from './pole';
import { bySeries, seriesPlan } from './series';

/** Either Γ(a, z) or γ(a, z) is zᵃ e⁻ᶻ · rest, and the other is Γ(a) minus that. */
export interface Split {
  readonly side: Side;
  /** Its precision is the one that the subtraction needs. */
  readonly rest: ComplexBall;
}

export type Side = 'upper' | 'lower';

/** log₂ of the ratio of |z| to |a| within which the terms of both the series and the expansion fall too slowly. */
const TRANSITION = 0.03;
/** Beyond this order the transition has too many terms. */
export const MAX_TRANSITION_TOP = 24;
/** The rough estimate is offered up to this precision. A caller that asks for more needs its digits. */
const MAX_ROUGH_BITS = 2000;

/** Splits the functions at z ≠ 0, with the precision that the `wanted` one needs. */
export function split(a: ComplexBall, z: ComplexBall, wanted: Side): Split {
  checkPrecision(z.bits);
  const upper = byExpansion(a, z) ?? byContinuedFraction(a, z);
  if (upper) return { side: 'upper', rest: upper };
  if (a.top > MAX_TRANSITION_TOP && Math.abs(log2Above(z) - log2Above(a)) < 2 * TRANSITION) return roughly(a, z);
  const plan = seriesPlan(a, z, wanted === 'upper');
  const regular = wanted === 'upper' ? aroundPole(a, z) : undefined;
  return regular ? { side: 'upper', rest: regular } : { side: 'lower', rest: bySeries(a, z, plan) };
}

/** U(1, 1 + a, z), DLMF 8.5.3. */
function byExpansion(a: ComplexBall, z: ComplexBall): ComplexBall | undefined {
  if (log2Below(z) < Math.max(log2Above(a.sub(1)) + TRANSITION, 1)) return undefined;
  return scaledKummerU(ComplexBall.exact(1, z.bits), a.add(1), z)?.div(z);
}

/**
 * Enough to show that a result overflows or vanishes. For a > 2^23 the rest on the side where x lies is Mills' ratio
 * of the normal distribution to within 1%, and that is between 1 and 1.32 times 1 / (|x − a| + √a).
 */
function roughly(a: ComplexBall, z: ComplexBall): Split {
  if (!a.isReal || !z.isReal || a.re.sign <= 0 || z.re.sign <= 0 || z.bits > MAX_ROUGH_BITS) {
    throw workLimit(
      'an order above 16,000,000 needs an argument whose modulus is not within 5% of its own; move them apart',
    );
  }
  const bits = z.bits + sizeGuard(a.top);
  const distance = z.re.withBits(bits).sub(a.re.withBits(bits));
  const width = realSqrt(a.re);
  const side = distance.lead > 0 ? 'upper' : 'lower';
  if (distance.radiusTop > width.top - 8) return { side, rest: ComplexBall.unknown(z.bits) };
  return { side, rest: ComplexBall.exact(1.125, z.bits).withError(-2, true).div(distance.abs().add(width)) };
}
