// The amplitude of Legendre's integrals, as φ = kπ + r with |Re r| ≤ π/2.
import { pi } from '../../../constants/pi';
import { Ball } from '../../ball/ball';
import type { ComplexBall } from '../../ball/complex';
import { sinCos } from '../../elementary/trigonometric';
import { lowBits } from '../../integer/bits';
import { oneMinus } from '../gamma/arguments';

const NARROW_TOP = -4;

export interface Amplitude {
  /** 2k, the number of complete integrals. */
  readonly quarters: Ball;
  readonly sin: ComplexBall;
  /** Its real part is positive, unless the ball reaches across an odd multiple of π/2. */
  readonly cos: ComplexBall;
}

/** Nothing if the ball may be wider than π. Past |Im φ| = 1e14, sin²φ is about to leave the range of exponents. */
export function reduceAmplitude(phi: ComplexBall): Amplitude | undefined {
  const { top, radiusTop } = phi.re;
  if (radiusTop > 0 || phi.top === Infinity) return undefined;
  const [sin, cos] = sinCos(phi);
  const turns =
    top <= 0
      ? undefined
      : phi.re
          .midpoint()
          .withBits(0)
          .div(pi(top + 32));
  let k = turns ? turns.toNearest() : 0n;
  // Within 2^−30 of an odd multiple of π/2 the sign of the cosine decides. A narrow ball across ±π/2 gets k = 0, as
  // the complete integral may not exist.
  const parity = lowBits(k) & 1 ? -1 : 1;
  const neighbour = k + BigInt(parity * sin.re.sign);
  if (parity * cos.re.sign < 0 || (neighbour === 0n && cos.re.sign === 0 && radiusTop < NARROW_TOP)) k = neighbour;
  const quarters = Ball.exact(2n * k, phi.bits);
  return lowBits(k) & 1 ? { quarters, sin: sin.neg(), cos: cos.neg() } : { quarters, sin, cos };
}

/** 1 − m sin² r, in the form that cancels less. */
export function deltaSquared({ sin, cos }: Amplitude, m: ComplexBall): ComplexBall {
  const complement = oneMinus(m);
  return complement.top < 0 && !(sin.top < 0)
    ? cos.square().add(sin.square().mul(complement))
    : sin.square().mul(m).neg().add(1);
}

/** Whether |Re φ| < π/2. */
export function isFirstStrip(amplitude?: Amplitude): boolean {
  return amplitude !== undefined && amplitude.quarters.isZero && amplitude.cos.re.sign > 0;
}
