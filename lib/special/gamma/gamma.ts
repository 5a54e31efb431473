import { pi } from '../../../constants/pi';
import { ComplexBall } from '../../ball/complex';
import { exp, timesExp } from '../../elementary/exp';
import { sinCosPi } from '../../elementary/trigonometric';
import { lowBits } from '../../integer/bits';
import { pole } from '../../integer/refusal';
import { isGammaPole, isHopeless, mayBeGammaPole, sizeGuard, splitAtInteger, successor } from './arguments';
import { checkGammaLimit, gammaOfFraction } from './fraction';
import { logGamma } from './logGamma';
import { risingFactorial } from './rising';
import { stirlingLogGamma, stirlingShift } from './stirling';
import { gammaByTaylor } from './taylor';

/** From 2^this on a complex reflection is done in logarithms, so that the parts of a vanishing result keep their signs. */
const MAX_DIRECT_TOP = 20;

export function gamma(z: ComplexBall): ComplexBall {
  if (isGammaPole(z)) throw pole();
  return mayBeGammaPole(z) ? ComplexBall.unknown(z.bits) : gammaPower(z, 1);
}

export function factorial(z: ComplexBall): ComplexBall {
  return gamma(successor(z));
}

/** 1/Γ(z), which is entire: exactly zero at the poles of Γ, and finite on balls around them. */
export function reciprocalGamma(z: ComplexBall): ComplexBall {
  return isGammaPole(z) ? ComplexBall.exact(0, z.bits) : gammaPower(z, -1);
}

/** Γ(z)^power, formed so that nothing that may vanish is inverted twice. */
function gammaPower(z: ComplexBall, power: 1 | -1): ComplexBall {
  const { bits } = z;
  if (isHopeless(z)) return ComplexBall.unknown(bits);
  const raised = (x: ComplexBall): ComplexBall => (power === 1 ? x : x.inv());
  const lowered = (x: ComplexBall): ComplexBall => (power === 1 ? x.inv() : x);
  const signed = (x: ComplexBall): ComplexBall => (power === 1 ? x : x.neg());

  const simple = z.isReal ? (gammaOfFraction(z.re) ?? gammaByTaylor(z.re)) : undefined;
  if (simple) return raised(new ComplexBall(simple));
  const x = z.withBits(bits + sizeGuard(Math.max(z.top, Math.ceil(Math.log2(bits + 16)) - 2)));
  if (z.re.sign >= 0) {
    const shift = stirlingShift(x);
    return timesExp(lowered(risingFactorial(x, shift)), signed(stirlingLogGamma(x.add(shift)))).withBits(bits);
  }
  checkGammaLimit(x);
  if (!z.isReal && z.top > MAX_DIRECT_TOP && z.im.sign !== 0) return exp(signed(logGamma(x))).withBits(bits);
  // Γ(z) Γ(−z) = −π / (z sin πz), from DLMF 5.5.3.
  const factor = sinPi(x).mul(x).div(pi(x.bits)).neg();
  return lowered(factor)
    .mul(gammaPower(z.neg(), power === 1 ? -1 : 1))
    .withBits(bits);
}

/** sin πz, accurate however close to an integer the exact value of z is. */
export function sinPi(z: ComplexBall): ComplexBall {
  if (z.re.radiusTop > -3) return sinCosPi(z)[0];
  const [nearest, rest] = splitAtInteger(z);
  const [sine] = sinCosPi(rest);
  return lowBits(nearest) % 2 === 0 ? sine : sine.neg();
}
