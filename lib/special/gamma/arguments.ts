// What the gamma and zeta functions ask about their arguments.
import { Ball } from '../../ball/ball';
import { ComplexBall } from '../../ball/complex';
import { exactValueOf, MAX_EXACT_EXPONENT } from '../../ball/rational';
import { Rational } from '../../integer/rational';

/** Enough for the phase at any double. Larger arguments mostly overflow or vanish; if not, the driver measures the need. */
const MAX_SIZE_GUARD = 1100;
/** A difference that has lost more bits than this is formed again from the exact value. */
const TOLERATED_LOSS = 6;

/** Whether z is exactly 0, −1, −2, … */
export function isGammaPole(z: ComplexBall): boolean {
  return z.isInteger && z.re.sign <= 0;
}

/** Whether the ball may hold an integer. */
export function mayBeInteger(z: ComplexBall): boolean {
  return z.im.sign === 0 && (z.re.radiusTop >= 0 || splitAtInteger(z)[1].mayBeZero);
}

export function mayBeGammaPole(z: ComplexBall): boolean {
  return z.re.sign <= 0 && (isHopeless(z) || mayBeInteger(z));
}

/** Whether z is unknown, too large for an exponent, or too far left for its nearest integer to be written out. */
export function isHopeless(z: ComplexBall): boolean {
  return z.top === Infinity || (z.re.sign <= 0 && z.re.top > MAX_EXACT_EXPONENT);
}

/** The bits before the point of z ln z, for |z| < 2^top: the exponential turns them into lost relative accuracy. */
export function sizeGuard(top: number): number {
  const size = Math.min(Math.max(top, 1), MAX_SIZE_GUARD);
  return size + Math.ceil(Math.log2(size));
}

/** z − n, to the full relative precision if the exact value of z is known. */
export function offsetFrom(z: ComplexBall, n: bigint): ComplexBall {
  const { re, bits } = z;
  const offset = re.sub(Ball.exact(n, bits));
  if (!re.source || offset.top - offset.radiusTop > bits - TOLERATED_LOSS) return new ComplexBall(offset, z.im);
  return new ComplexBall(Ball.fromRational(re.source.sub(new Rational(n)), bits), z.im);
}

/** 1 − z, as accurate as `offsetFrom`. */
export function oneMinus(z: ComplexBall): ComplexBall {
  return offsetFrom(z, 1n).neg();
}

/** z as an integer and a rest whose real part is at most about 1/2. */
export function splitAtInteger(z: ComplexBall): [nearest: bigint, rest: ComplexBall] {
  const nearest = z.re.toNearest();
  return [nearest, offsetFrom(z, nearest)];
}

/** a + b, formed from the exact values if they are known: so it can be sharpened, and an integer is seen to be one. */
export function sharpSum(a: ComplexBall, b: ComplexBall): ComplexBall {
  const bits = Math.max(a.bits, b.bits);
  const part = (x: Ball, y: Ball): Ball => {
    const sum = x.add(y);
    if (sum.isExact || sum.source) return sum;
    const [first, second] = [exactValueOf(x), exactValueOf(y)];
    return first && second ? Ball.fromRational(first.add(second), bits) : sum;
  };
  return new ComplexBall(part(a.re, b.re), part(a.im, b.im)).withBits(bits);
}

export function successor(z: ComplexBall): ComplexBall {
  return sharpSum(z, ComplexBall.exact(1, z.bits));
}
