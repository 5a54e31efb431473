import { pi } from '../../../constants/pi';
import { ComplexBall } from '../../ball/complex';
import { timesExp } from '../../elementary/exp';
import { realLn } from '../../elementary/kernels/ln';
import { pole, workLimit } from '../../integer/refusal';
import { gamma, logGamma } from '../gamma';
import { isHopeless, offsetFrom, sizeGuard, successor } from '../gamma/arguments';
import { checkGammaLimit } from '../gamma/fraction';
import { sinPi } from '../gamma/gamma';
import { lnPiOverSine } from '../gamma/logGamma';
import { eulerMaclaurinTail } from './eulerMaclaurin';
import { zetaByProduct } from './eulerProduct';
import { MAX_ZETA_BITS, tooManyDigits, zetaAtInteger } from './integers';
import { Planner } from './plan';
import { inversePower, powerCost, powerSum } from './powers';

/** A sum has about height / 2π terms, and its table of powers a third of terms × bits. */
const MAX_TERMS = 2_000_000;
const MAX_TERM_BITS = 4e9;
/** About this share of the terms are at primes; the others cost little. */
const PRIME_SHARE = 0.2;
/** From 2^this on the factors of the reflection are joined as logarithms, which cannot overflow. */
const MAX_DIRECT_TOP = 24;

export function zeta(s: ComplexBall): ComplexBall {
  const { bits } = s;
  const re = s.re.approximate();
  if (s.isInteger && re < 1) {
    if (re < 0 && s.scale(-1).isInteger) return ComplexBall.exact(0, bits);
    if (re === 0) return ComplexBall.exact(-0.5, bits);
  }
  if (s.sub(1).isZero) throw pole();
  if (offsetFrom(s, 1n).mayBeZero) return ComplexBall.unknown(bits);
  if (s.top < -Math.max(bits, 3)) return nearZero(s);
  if (re < -0.5) return isHopeless(s) ? ComplexBall.unknown(bits) : byReflection(s);

  const maxTerms = Math.min(MAX_TERMS, MAX_TERM_BITS / bits);
  const product = zetaByProduct(s, Math.min(16 + bits + Math.abs(s.im.approximate()) / 4, maxTerms));
  if (product) return product;
  if (s.isInteger) return new ComplexBall(zetaAtInteger(re, bits));
  return s.radiusTop > -2 ? ComplexBall.unknown(bits) : byEulerMaclaurin(s, maxTerms);
}

/** −½ − s ln(2π) / 2 with the side kept, DLMF 25.6.11. ζ(s) − 1/(s − 1) has small Taylor coefficients, so 2|s|² bounds the rest. */
function nearZero(s: ComplexBall): ComplexBall {
  const slope = new ComplexBall(realLn(pi(s.bits).scale(1)).scale(-1)).withError(s.top + 2, s.isReal);
  return s.mul(slope).neg().add(-0.5);
}

function byEulerMaclaurin(s: ComplexBall, maxTerms: number): ComplexBall {
  const planner = new Planner(s, ComplexBall.exact(1, 0));
  const plan = planner.choose(-s.bits, { termCost: PRIME_SHARE * powerCost(s), maxTerms });
  if (!plan)
    throw workLimit('a height of 1e7, or 20,000 digits, or less of both; use a smaller height or fewer decimals');
  const termBits = Math.log2(plan.terms + 2);
  const x = s.withBits(s.bits + sizeGuard(s.top) + Math.ceil(s.re.sign > 0 ? termBits : 2 * termBits) + 10);
  const tail = eulerMaclaurinTail(x, ComplexBall.exact(plan.terms + 1, x.bits), plan, planner);
  return powerSum(x, plan.terms).add(tail).withBits(s.bits);
}

/** ζ(s) = (2π)ˢ sin(πs/2) Γ(1 − s) ζ(1 − s) / π, DLMF 25.4.2. */
function byReflection(s: ComplexBall): ComplexBall {
  if (s.bits > MAX_ZETA_BITS) throw tooManyDigits();
  if (s.im.sign < 0) return byReflection(s.conj()).conj();
  const x = s.withBits(s.bits + sizeGuard(s.top) + 4);
  const mirrored = successor(x.neg());
  // Whatever may be refused goes first.
  checkGammaLimit(mirrored);
  const mirror = zeta(mirrored.withBits(s.bits + 4));
  const twoPi = pi(x.bits).scale(1);
  const isHigh = s.top > MAX_DIRECT_TOP && s.im.approximate() > 1;
  const factor = isHigh ? mirror : mirror.mul(sinPi(x.scale(-1)).div(pi(x.bits)));
  if (s.top <= MAX_DIRECT_TOP) {
    return factor
      .mul(gamma(mirrored))
      .mul(inversePower(x.neg())(new ComplexBall(twoPi)))
      .withBits(s.bits);
  }
  const exponent = logGamma(mirrored).add(x.mul(realLn(twoPi)));
  return timesExp(factor, isHigh ? exponent.sub(lnPiOverSine(x.scale(-1))) : exponent).withBits(s.bits);
}
