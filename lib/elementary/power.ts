import { Ball, MAX_EXPONENT } from '../ball/ball';
import { ComplexBall } from '../ball/complex';
import { between, endsOf, hull, monotonic, monotonicOnReals } from '../ball/interval';
import { exponentAbove } from '../integer/double';
import { pole } from '../integer/refusal';
import { cis, cisPi, exp } from './exp';
import { realExp } from './kernels/exp';
import { realLn } from './kernels/ln';
import { arg, ln, lnModulus } from './log';
import { modulus, sqrt } from './sqrt';

/** Up to here repeated squaring is no slower than exp and ln at any precision. */
const MAX_SQUARING_EXPONENT = 2 ** 12;
/** Below this precision a root is quicker through exp and ln than by Newton's method. */
const NEWTON_ROOT_BITS = 600;

/** zⁿ for a safe integer n, by repeated squaring. */
export function integerPower(z: ComplexBall, n: number): ComplexBall {
  if (n === 0) return ComplexBall.exact(1, z.bits);
  if (n < 0 && z.isZero) throw pole();
  const length = exponentAbove(n);
  if (z.radiusTop + length > z.top - 2 && z.isKnown) {
    if (z.isReal && z.re.isWide) return powerOfWideBall(z.re, n);
    if (!z.isReal && !z.re.isZero && (n > 4 || n < -1)) return powerOfWideBox(z, n);
  }
  // Each squaring doubles the error that the earlier ones made.
  const power = bySquaring(z.withBits(z.bits + 2 * Math.max(0, length - 2)), Math.abs(n));
  return (n < 0 ? power.inv() : power).withBits(z.bits);
}

function bySquaring(z: ComplexBall, n: number): ComplexBall {
  if (n === 1) return z;
  const square = bySquaring(z, Math.floor(n / 2)).square();
  return n % 2 === 1 ? square.mul(z) : square;
}

function powerOfWideBall(x: Ball, n: number): ComplexBall {
  if (n < 0 && x.bottom === -Infinity) return new ComplexBall(Ball.unknown(x.bits));
  return monotonicOnReals((end) => integerPower(end, n), new ComplexBall(n % 2 === 0 ? x.abs() : x));
}

/** In polar form, because each product of rectangles may be √2 times too large. */
function powerOfWideBox(z: ComplexBall, n: number): ComplexBall {
  if (z.re.lead < 0) return powerOfWideBox(z.neg(), n).mul(n % 2 === 0 ? 1 : -1);
  return cis(arg(z).mul(n)).mul(integerPower(new ComplexBall(modulus(z)), n));
}

/** The principal power exp(y ln x), with 0⁰ = 1. */
export function pow(x: ComplexBall, y: ComplexBall): ComplexBall {
  const bits = Math.max(x.bits, y.bits);
  const halfTurns = exactAngle(x);
  // Squaring would not keep the zero parts of a long power on a diagonal exact.
  const mostSquared = halfTurns !== undefined && halfTurns % 0.5 !== 0 ? 4 : MAX_SQUARING_EXPONENT;
  if (y.isReal && y.re.isExact && Math.abs(y.re.approximate()) <= mostSquared && y.re.scale(1).isInteger) {
    if (y.isInteger) return integerPower(x.withBits(bits), y.re.approximate());
    return integerPower(sqrt(x.withBits(bits + y.top + 1)), 2 * y.re.approximate()).withBits(bits);
  }
  if (x.re.bottom === -Infinity && x.im.bottom === -Infinity) return powerNearZero(x, y, bits);

  // The exponential turns the absolute error of y ln x into a relative one. Beyond 64 bits the result is far from 1
  // or spins fast; the driver measures what more that needs.
  const guarded = bits + Math.min(Math.max(0, y.top + Math.ceil(Math.log2(Math.abs(x.top) + 4))), 64);
  const [base, exponent] = [x.withBits(guarded), y.withBits(guarded)];
  if (!y.isReal || halfTurns === undefined) return exp(ln(base).mul(exponent)).withBits(bits);
  const size = realExp(lnModulus(base).mul(exponent.re));
  return (halfTurns === 0 ? new ComplexBall(size) : cisPi(exponent.re.mul(halfTurns)).mul(size)).withBits(bits);
}

/** arg z / π on the axes and diagonals, where it keeps the zero parts of a power exact. */
function exactAngle({ re, im }: ComplexBall): number | undefined {
  if (im.isZero) return re.sign > 0 ? 0 : 1;
  if (re.isZero) return im.sign / 2;
  if (Math.abs(Math.abs(re.lead) - Math.abs(im.lead)) > 2 ** -40) return undefined;
  const [a, b] = [re.abs(), im.abs()];
  return (a.source && b.source ? a.source.equals(b.source) : a.sub(b).isZero)
    ? (im.sign * (2 - re.sign)) / 4
    : undefined;
}

/** For a box that reaches zero: |x|^Re y is at most its value at the largest modulus, if Re y > 0. */
function powerNearZero(x: ComplexBall, y: ComplexBall, bits: number): ComplexBall {
  if (x.isZero && y.re.sign > 0) return x;
  if (x.isZero && (y.re.sign < 0 || y.re.isZero)) throw pole();
  if (y.re.sign <= 0) return ComplexBall.unknown(bits);
  const most = realExp(realLn(endsOf(modulus(x))[1]).mul(y.re));
  const size = (x.mayBeZero ? hull : between)(Ball.zero(bits), most);
  if (x.isReal && y.isInteger) {
    const isEven = y.re.scale(-1).isInteger;
    return new ComplexBall(isEven ? size : x.re.weakSign === 0 ? hull(size.neg(), size) : size.mul(x.re.weakSign));
  }
  // The angle Im y · ln|x| may be anything.
  const spin = y.isReal ? 1 : cis(Ball.zero(bits).withError(3));
  return exp(y.mul(arg(x)).mulI())
    .mul(spin)
    .mul(size);
}

/** The real n-th root, for an exact integer n ≠ 0 that is odd unless x ≥ 0. */
export function realRoot(x: Ball, n: Ball): Ball {
  if (n.sign < 0) return realRoot(x, n.neg()).inv();
  if (x.isZero || !x.isKnown) return x;
  if (x.isWide || x.exp === -Infinity) return monotonic((end) => realRoot(end, n), x);
  if (x.sign < 0) return realRoot(x.neg(), n).neg();
  const { bits } = x;
  const degree = n.approximate();
  if (Math.min(bits, x.accuracy) < NEWTON_ROOT_BITS || degree > MAX_SQUARING_EXPONENT || !x.isInRange) {
    const guard = Math.ceil(Math.log2(Math.min(Math.abs(x.top), MAX_EXPONENT) + 4));
    return realExp(realLn(x.withBits(bits + guard)).div(n)).withBits(bits);
  }
  // With x = yⁿ (1 + t), the root is y (1 + t/n ± t²) for |t| ≤ 1/2. The guess y is good to half the bits, as x is narrow.
  const guess = realRoot(x.withBits((bits >> 1) + 32), n.withBits(0));
  if (!guess.isKnown) return guess.withBits(bits);
  const y = guess.midpoint().withBits(bits + 8);
  const power = integerPower(new ComplexBall(y), degree).re;
  const t = x.sub(power).div(power);
  if (t.top > -1) return Ball.unknown(bits);
  const step = t.div(degree).withError(2 * t.top);
  return y.add(step.mul(y)).withBits(bits);
}
