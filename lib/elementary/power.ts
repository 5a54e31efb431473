import { Ball } from '../ball/ball';
import { log2Above, log2Below } from '../ball/bounds';
import { ComplexBall } from '../ball/complex';
import { divisionByZero, pole } from '../integer/refusal';
import { cisPi, exp } from './exp';
import { realExp } from './kernels/exp';
import { realLn } from './kernels/ln';
import { ln, lnModulus } from './log';
import { sqrt } from './sqrt';

/** Up to here repeated squaring is no slower than exp and ln at any precision. */
const MAX_SQUARING_EXPONENT = 2 ** 12;
/** Below this precision a root is quicker through exp and ln than by Newton's method. */
const NEWTON_ROOT_BITS = 600;

/** zⁿ for a safe integer n, by repeated squaring. */
export function integerPower(z: ComplexBall, n: number): ComplexBall {
  if (n === 0) return ComplexBall.exact(1, z.bits);
  if (n < 0 && z.isZero) throw divisionByZero();
  const digits = Math.abs(n).toString(2);
  const base = z.withBits(z.bits + 2 * (digits.length - 1));
  let power = base;
  for (const digit of digits.slice(1)) power = digit === '1' ? power.square().mul(base) : power.square();
  return (n < 0 ? power.inv() : power).withBits(z.bits);
}

/** The principal power exp(y ln x), with 0⁰ = 1. */
export function pow(x: ComplexBall, y: ComplexBall): ComplexBall {
  const bits = Math.max(x.bits, y.bits);
  const twice = y.re.scale(1);
  if (y.isReal && twice.isInteger && Math.abs(y.re.approximate()) <= MAX_SQUARING_EXPONENT) {
    if (y.isInteger) return integerPower(x.withBits(bits), y.re.approximate());
    return integerPower(sqrt(x.withBits(bits + twice.top)), twice.approximate()).withBits(bits);
  }
  if (x.mayBeZero) return powerOfZero(x, y, bits);

  // The exponential turns the absolute error of y ln x into a relative one. Beyond 64 bits the result is far from 1
  // or spins fast; the driver measures what more that needs.
  const guarded = bits + Math.min(Math.max(0, y.top + Math.ceil(Math.log2(Math.abs(x.top) + 4))), 64);
  const [base, exponent] = [x.withBits(guarded), y.withBits(guarded)];
  if (!y.isReal || !(x.isReal || x.re.isZero)) return exp(ln(base).mul(exponent)).withBits(bits);
  // On an axis the angle is an exact multiple of π, which keeps the zero parts exact.
  const size = realExp(lnModulus(base).mul(exponent.re));
  if (x.re.sign > 0) return new ComplexBall(size).withBits(bits);
  return cisPi(x.isReal ? exponent.re : exponent.re.mul(x.im.sign / 2))
    .mul(size)
    .withBits(bits);
}

function powerOfZero(x: ComplexBall, y: ComplexBall, bits: number): ComplexBall {
  if (x.isZero && y.re.sign > 0) return x;
  if (x.isZero && (y.re.sign < 0 || y.re.isZero)) throw y.isReal ? divisionByZero() : pole();
  if (!y.isReal || y.re.sign <= 0 || x.top > -1) return ComplexBall.unknown(bits);
  return ComplexBall.exact(0, bits).withError(log2Above(x) * 2 ** Math.min(log2Below(y), 40) * (1 - 2 ** -40));
}

/** The real n-th root, for an exact integer n ≠ 0 that is odd unless x ≥ 0. */
export function realRoot(x: Ball, n: Ball): Ball {
  if (n.sign < 0) return realRoot(x, n.neg()).inv();
  if (x.sign < 0) return realRoot(x.neg(), n).neg();
  if (x.isZero) return x;
  const degree = n.approximate();
  if (x.sign === 0) return Ball.exact(0, x.bits).withError(x.top / Math.min(degree, x.top > 0 ? 1 : Infinity) + 1);
  const { bits } = x;
  if (bits < NEWTON_ROOT_BITS || degree > MAX_SQUARING_EXPONENT || !Number.isFinite(x.exp)) {
    return realExp(
      realLn(x.withBits(bits + Math.ceil(Math.log2(Math.min(Math.abs(x.top), 2 ** 50) + 4)))).div(n),
    ).withBits(bits);
  }
  // With x = yⁿ (1 + t), the root is y (1 + t/n ± t²) for |t| ≤ 1/2.
  const y = realRoot(x.withBits((bits >> 1) + 32), n.withBits(0))
    .midpoint()
    .withBits(bits + 8);
  const power = integerPower(new ComplexBall(y), degree).re;
  const t = x.sub(power).div(power);
  return t.top > -1
    ? Ball.unknown(bits)
    : y
        .add(
          t
            .div(degree)
            .withError(2 * t.top)
            .mul(y),
        )
        .withBits(bits);
}
