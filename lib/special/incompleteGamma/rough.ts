// Estimates for orders and arguments that are too large for any sum. They suffice to show overflow and underflow.
import { log2Above, log2Below } from '../../ball/bounds';
import { ComplexBall } from '../../ball/complex';
import { realSqrt } from '../../ball/sqrt';
import { sizeGuard } from '../gamma/arguments';
import type { Split } from './split';

/** A caller that asks for more than this precision needs digits. */
const MAX_ROUGH_BITS = 2000;
/** An estimate is offered if its relative error is below 2^this. */
const LOG2_TOLERANCE = -8;
/** Above 2^this, Mills' ratio is good to 1%. */
const MIN_NORMAL_LOG2 = 20;

export function roughly(a: ComplexBall, z: ComplexBall): Split | undefined {
  if (z.bits > MAX_ROUGH_BITS || a.re.sub(1).sign <= 0) return undefined;
  const bits = z.bits + sizeGuard(a.top);
  const distance = a.withBits(bits).sub(z.withBits(bits));
  return byParts(z, distance) ?? (a.isReal && z.isReal && z.re.sign > 0 ? byMillsRatio(a, distance) : undefined);
}

/**
 * The lower rest is the integral of f = e^(zt) (1 − t)^(a−1) over (0, 1), and by parts (1 − z ∫ t f) / (a − z). If
 * r = Re(a − z) − 1 is positive and Re a ≥ 1, then |f| ≤ e^(−rt), so |∫ t f| ≤ 1 / r².
 */
function byParts(z: ComplexBall, distance: ComplexBall): Split | undefined {
  const rate = distance.re.sub(1);
  const log2Error = log2Above(z) - 2 * log2Below(rate);
  if (rate.sign <= 0 || !(log2Error < LOG2_TOLERANCE)) return undefined;
  const top = ComplexBall.exact(1, z.bits).withError(log2Error, z.isReal && distance.isReal);
  return { side: 'lower', rest: top.div(distance).withBits(z.bits) };
}

/**
 * For positive a and x the rest on the side where x lies tends to Mills' ratio of the normal distribution, which is
 * between 1 and 1.32 times 1 / (|a − x| + √a).
 */
function byMillsRatio(a: ComplexBall, { re: distance }: ComplexBall): Split | undefined {
  if (log2Below(a) < MIN_NORMAL_LOG2) return undefined;
  const width = realSqrt(a.re);
  const side = distance.lead < 0 ? 'upper' : 'lower';
  if (distance.radiusTop > width.top - 8) return { side, rest: ComplexBall.unknown(a.bits) };
  return { side, rest: ComplexBall.exact(1.125, a.bits).withError(-2, true).div(distance.abs().add(width)) };
}
