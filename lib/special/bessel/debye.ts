// Large order and large argument together make every series long, but the value is then mostly far outside the range
// of interest. The first term of Debye's expansion shows that at once: DLMF 10.41.3, 10.41.4 and 10.19.3.
import { pi } from '../../../constants/pi';
import { log2Above, log2Below } from '../../ball/bounds';
import { ComplexBall } from '../../ball/complex';
import { ln } from '../../elementary/log';
import { sqrt } from '../../elementary/sqrt';
import { parameterGuard } from '../hypergeometric/precision';
import { Scaled } from '../hypergeometric/scaled';
import type { Family, Kind } from './family';

/** log₂ of the number of terms from which the power series (x²/ν) and Hankel's expansion (ν²/x) count as long. */
const LOG2_LONG = 11;
/** A value beyond 2^±(bits + this) is zero or infinite as a double, and as a decimal is zero or needs more bits anyway. */
const RANGE_BITS = 1100;
const ROUGH_BITS = 32;

/** Whether |ν| and x > 0 are real, and both series long. Then |ν| > 2^LOG2_LONG. */
export function isDebyeRange(nu: ComplexBall, x: ComplexBall): boolean {
  if (!nu.isReal || !x.isReal || x.re.sign <= 0) return false;
  const [log2Nu, log2X] = [log2Below(nu), log2Below(x)];
  return Math.min(2 * log2X - log2Nu, 2 * log2Nu - log2X) > LOG2_LONG;
}

/**
 * A Bessel function of positive order, times a real `weight`, to within a quarter, if it is out of range. With
 * s = √(ν² ± x²), Olver's bound on the relative error of the first term is of the order of ν²/s³ and 1/ν: both are kept
 * below 2^−10, which also keeps J and Y clear of their turning point.
 */
export function outOfRange(
  order: ComplexBall,
  z: ComplexBall,
  family: Family,
  kind: Kind,
  weight?: (nu: ComplexBall, x: ComplexBall) => Scaled,
): ComplexBall | undefined {
  if (order.re.sign <= 0 || !isDebyeRange(order, z)) return undefined;
  const bits = ROUGH_BITS + parameterGuard(order, z);
  const [nu, x] = [order.withBits(bits), z.withBits(bits)];
  const s = sqrt(nu.square().add(x.square().mul(family)));
  if (!s.isReal || !(2 * log2Above(nu) - 3 * log2Below(s) < -10)) return undefined;

  const exponent = s.add(nu.mul(ln(x.div(nu.add(s)))));
  const amplitude = sqrt(s.mul(pi(bits)).scale(1)).inv();
  const wave =
    kind === 1
      ? new Scaled(amplitude, exponent)
      : new Scaled(amplitude.mul(family > 0 ? pi(bits) : -2), exponent.neg());
  const value = (weight ? wave.mul(weight(nu, x)) : wave).times(ComplexBall.exact(1, bits).withError(-2, true));
  const isOutside = Math.max(log2Below(value), -log2Above(value)) > z.bits + RANGE_BITS;
  return isOutside ? value.withBits(z.bits) : undefined;
}
