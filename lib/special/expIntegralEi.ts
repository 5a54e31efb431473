import { eulerGamma } from '../../constants/eulerGamma';
import { pi } from '../../constants/pi';
import { ComplexBall } from '../ball/complex';
import { timesExp } from '../elementary/exp';
import { ln, lnModulus } from '../elementary/log';
import { hypergeometric } from '../series/hypergeometric';
import { scaledKummerU } from './kummerU';

/** Ei(z): real on the real axis, and ±πi more than −E₁(−z) above and below it. */
export function expIntegralEi(z: ComplexBall): ComplexBall {
  if (!z.isKnown) return z;
  // The smallest term of the expansion is about e^−|z|.
  const expansion = z.approximateModulus() > z.bits * Math.LN2 ? byExpansion(z) : undefined;
  return expansion ?? bySeries(z);
}

/** DLMF 6.12.1 and 6.12.2 */
function byExpansion(z: ComplexBall): ComplexBall | undefined {
  const one = ComplexBall.exact(1, z.bits);
  const scaled = scaledKummerU(one, one, z.neg());
  if (!scaled) return undefined;
  const value = timesExp((z.isReal ? scaled.realPart() : scaled).div(z), z);
  if (z.isReal) return value;
  const { re, im } = value;
  return new ComplexBall(re, z.im.sign === 0 ? im.withError(2) : im.add(pi(z.bits).mul(z.im.sign)));
}

/** γ + ln z + z ₂F₂(1, 1; 2, 2; z), DLMF 6.6.1. The terms reach e^|z| and the result is about e^(Re z). */
function bySeries(z: ComplexBall): ComplexBall {
  const cancellation = Math.ceil((z.approximateModulus() - z.re.approximate()) * Math.LOG2E);
  const bits = z.bits + Math.min(cancellation, 4 * z.bits + 1000) + 16;
  const x = z.withBits(bits);
  const [one, two] = [ComplexBall.exact(1, bits), ComplexBall.exact(2, bits)];
  const logarithm = z.isReal ? lnModulus(x) : ln(x);
  return hypergeometric([one, one], [two, two], x).mul(x).add(logarithm).add(eulerGamma(bits)).withBits(z.bits);
}
