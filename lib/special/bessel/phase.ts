import { pi } from '../../../constants/pi';
import type { ComplexBall } from '../../ball/complex';
import { cisPi } from '../../elementary/exp';
import { realExp } from '../../elementary/kernels/exp';
import { workLimit } from '../../integer/refusal';

/** Beyond this, e^(π Im ν) is too large to be weighed against an exponential that has left the range of exponents. */
const MAX_HEIGHT = 1e8;

/** A little more than 1e10000. */
const MAX_ORDER_BITS = 33_222;

export function checkOrder(nu: ComplexBall): void {
  if (nu.top > MAX_ORDER_BITS) throw workLimit('the order may be up to 1e10000');
  if (Math.abs(nu.im.approximate()) > MAX_HEIGHT) throw workLimit('the imaginary part of the order may be up to 1e8');
}

/** e^(iπz), with exact zeros where z is a real multiple of 1/2. */
export function expPiI(z: ComplexBall): ComplexBall {
  checkOrder(z);
  return z.isReal ? cisPi(z.re) : cisPi(z.re).mul(realExp(z.im.mul(pi(z.bits)).neg()));
}
