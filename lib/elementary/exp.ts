import { pi } from '../../constants/pi';
import { Ball } from '../ball/ball';
import { ComplexBall } from '../ball/complex';
import { monotonicOnReals } from '../ball/interval';
import { lowBits } from '../integer/bits';
import { realExp } from './kernels/exp';
import { realSinCos } from './kernels/sinCos';

/** e^(ix) */
export function cis(x: Ball): ComplexBall {
  const [sin, cos] = realSinCos(x);
  return new ComplexBall(cos, sin, 0);
}

/** e^(iπx). Whole quarter turns come off exactly, so the zeros are exact and their neighbourhoods accurate. */
export function cisPi(x: Ball): ComplexBall {
  const { bits } = x;
  if (x.radiusTop > -2) return cis(x.mul(pi(bits)));
  if (x.isExact && x.exp > 0) return ComplexBall.exact(1, bits);
  const halves = x.toNearest(1);
  const turn = cis(x.sub(Ball.exact(halves, bits).scale(-1)).mul(pi(bits)));
  const turned = lowBits(halves) & 1 ? turn.mulI() : turn;
  return lowBits(halves) & 2 ? turned.neg() : turned;
}

export function exp(z: ComplexBall): ComplexBall {
  const modulus = realExp(z.re);
  return z.isReal ? new ComplexBall(modulus, z.im) : cis(z.im).mul(modulus);
}

/** factor · eᶻ with the real exponential applied last, so that the parts keep their signs however far it is from 1. */
export function timesExp(factor: ComplexBall, z: ComplexBall): ComplexBall {
  return (z.isReal ? factor : factor.mul(cis(z.im))).mul(realExp(z.re));
}

export function expm1(z: ComplexBall): ComplexBall {
  const { bits, top } = z;
  // |eᶻ − 1 − z| ≤ |z|², and the imaginary part is e^x sin y.
  if (top < -bits) {
    const re = z.isReal ? z.re.withRelativeError(top) : z.re.add(z.square().re.scale(-1)).withError(3 * top + 1);
    return new ComplexBall(re, z.im.withRelativeError(top + 2));
  }
  if (z.isReal && z.re.isWide) return monotonicOnReals(expm1, z);
  return exp(z.withBits(bits - Math.min(top, 0)))
    .sub(1)
    .withBits(bits);
}
