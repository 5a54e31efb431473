// Arithmetic that keeps short fractions exact, so that terms which cancel leave an exact zero. It goes further than that
// of `Ball`: a quotient of integers stays exact too, and the fractions may be longer, the more so at a high precision.
import { twoTo } from '../integer/double';
import { charge } from '../integer/meter';
import { gcd, Rational } from '../integer/rational';
import { Ball } from './ball';
import { ComplexBall } from './complex';

/** No argument that fits the limits on digits has a larger binary exponent. */
export const MAX_EXACT_EXPONENT = 2 ** 26;

/** The value that a ball stands for, if that is known and its exponent is not too large to write out. */
export function exactValueOf(x: Ball, maxExponent = MAX_EXACT_EXPONENT): Rational | undefined {
  return x.isExact && Math.abs(x.exp) < maxExponent ? Rational.dyadic(x.mid, x.exp) : x.source;
}

function fits({ top, bottom }: Rational, bits: number): boolean {
  const limit = twoTo(Math.min(96 + (bits >> 3), 1000));
  return Number(bottom) < limit && Math.abs(Number(top)) < limit;
}

/** Whether the ball's exact value is known and short. */
export function isShort(x: Ball): boolean {
  if (x.source) return fits(x.source, x.bits) || x.fraction() !== undefined;
  return x.rad === 0 && x.size <= 64 && Math.abs(x.exp) <= 128;
}

function valueOf(x: Ball): Rational {
  if (!x.source) return Rational.dyadic(x.mid, x.exp);
  return fits(x.source, x.bits) ? x.source : x.source.reduced();
}

function enclosed(value: Rational, bits: number): Ball {
  charge(2);
  return value.top === 0n ? Ball.zero(bits) : Ball.fromRational(value.reduced(), bits);
}

/** Σ a[j] · b[j], where each term is zero or has short factors; undefined if the sum grows long. */
export function shortSumOfProducts(a: readonly Ball[], b: readonly Ball[], bits: number): Ball | undefined {
  let [top, bottom] = [0n, 1n];
  for (let j = 0; j < a.length; j++) {
    if (a[j].isZero || b[j].isZero) continue;
    const term = valueOf(a[j]).mul(valueOf(b[j]));
    charge(1);
    const common = gcd(bottom, term.bottom);
    top = top * (term.bottom / common) + term.top * (bottom / common);
    bottom *= term.bottom / common;
    if (Number(bottom) === Infinity) return undefined;
  }
  return enclosed(new Rational(top, bottom), bits);
}

function combined(x: Ball, y: Ball, operation: 'add' | 'sub' | 'mul' | 'div'): Ball {
  const mayRound = operation === 'div' ? !y.isZero : x.rad !== 0 || y.rad !== 0;
  if (!mayRound || !isShort(x) || !isShort(y)) return x[operation](y);
  return enclosed(valueOf(x)[operation](valueOf(y)), Math.max(x.bits, y.bits));
}

function byParts(z: ComplexBall, w: ComplexBall, operation: 'add' | 'sub'): ComplexBall {
  return new ComplexBall(combined(z.re, w.re, operation), w.isReal ? z.im : combined(z.im, w.im, operation));
}

function byReal(z: ComplexBall, w: ComplexBall, operation: 'mul' | 'div'): ComplexBall {
  if (!w.isReal) return z[operation](w);
  return new ComplexBall(combined(z.re, w.re, operation), z.isReal ? z.im : combined(z.im, w.re, operation));
}

export function plus(z: ComplexBall, w: ComplexBall): ComplexBall {
  return byParts(z, w, 'add');
}

export function minus(z: ComplexBall, w: ComplexBall): ComplexBall {
  return byParts(z, w, 'sub');
}

export function times(z: ComplexBall, w: ComplexBall): ComplexBall {
  return w.isReal ? byReal(z, w, 'mul') : byReal(w, z, 'mul');
}

/** Unknown, and no refusal, if the divisor is zero. */
export function over(z: ComplexBall, w: ComplexBall): ComplexBall {
  return w.isZero ? ComplexBall.unknown(z.bits) : byReal(z, w, 'div');
}
