// The circular functions are the hyperbolic ones a quarter turn away; an exactly zero part costs nothing there.
import { pi } from '../../constants/pi';
import { ComplexBall } from '../ball/complex';
import { cisPi } from './exp';
import { cosh, coth, csch, realSinhCosh, sech, sinh, tanh } from './hyperbolic';
import { realCos, realSin } from './kernels/sinCos';

export function sin(z: ComplexBall): ComplexBall {
  return z.isReal ? new ComplexBall(realSin(z.re), z.im) : sinh(z.mulI()).divI();
}

export function cos(z: ComplexBall): ComplexBall {
  return z.isReal ? new ComplexBall(realCos(z.re), z.im) : cosh(z.mulI());
}

export function tan(z: ComplexBall): ComplexBall {
  return tanh(z.mulI()).divI();
}

export function cot(z: ComplexBall): ComplexBall {
  return coth(z.mulI()).mulI();
}

export function sec(z: ComplexBall): ComplexBall {
  return z.isReal ? cos(z).inv() : sech(z.mulI());
}

export function csc(z: ComplexBall): ComplexBall {
  return z.isReal ? sin(z).inv() : csch(z.mulI()).mulI();
}

/** sin πz and cos πz, with exact zeros and full accuracy beside them. */
export function sinCosPi(z: ComplexBall): [sin: ComplexBall, cos: ComplexBall] {
  const { re: cos, im: sin } = cisPi(z.re);
  if (z.isReal) return [new ComplexBall(sin, z.im), new ComplexBall(cos, z.im)];
  const [sinh, cosh] = realSinhCosh(z.im.mul(pi(z.bits + Math.min(Math.max(z.im.top, 0), 64))));
  return [new ComplexBall(sin.mul(cosh), cos.mul(sinh)), new ComplexBall(cos.mul(cosh), sin.mul(sinh).neg())];
}
