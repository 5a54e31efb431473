import { Ball } from '../ball/ball';
import { ComplexBall } from '../ball/complex';
import { realSqrt } from '../ball/sqrt';

export function modulus(z: ComplexBall): Ball {
  return z.isReal || z.re.isZero ? (z.isReal ? z.re : z.im).abs() : realSqrt(z.norm());
}

/** The principal square root; on the negative axis it is i√|x|. */
export function sqrt(z: ComplexBall): ComplexBall {
  const { re, im } = z;
  if (z.isReal && (re.sign > 0 || re.isZero)) return new ComplexBall(realSqrt(re), im);
  if (z.isReal && re.sign < 0) return new ComplexBall(im, realSqrt(re.neg()));
  if (z.mayBeZero) return ComplexBall.exact(0, z.bits).withError(z.top / 2 + 1);

  // The larger part comes from a sum without cancellation, the smaller from 2·re·im = Im z.
  if (re.lead >= 0) {
    const larger = realSqrt(modulus(z).add(re).scale(-1));
    return new ComplexBall(larger, im.div(larger).scale(-1));
  }
  const larger = realSqrt(modulus(z).sub(re).scale(-1));
  const side = im.sign === 0 ? Ball.exact(0, z.bits).withError(0) : im.sign;
  return new ComplexBall(im.abs().div(larger).scale(-1), larger.mul(side));
}
