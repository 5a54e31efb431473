import { pi } from '../../../constants/pi';
import type { ComplexBall } from '../../ball/complex';
import { cisPi } from '../../elementary/exp';
import { realExp } from '../../elementary/kernels/exp';

/** e^(iπz), with exact zeros where z is a real multiple of 1/2. */
export function expPiI(z: ComplexBall): ComplexBall {
  return z.isReal ? cisPi(z.re) : cisPi(z.re).mul(realExp(z.im.mul(pi(z.bits)).neg()));
}
