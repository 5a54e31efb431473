// Changes of variable, which bring every path, end and tail to one standard form.
import { Ball } from '../ball/ball';
import { ComplexBall } from '../ball/complex';
import { POLE, worst } from '../ball/regularity';
import { continueLn } from '../elementary/continuations';
import { lnDomain } from '../elementary/domains';
import { ln } from '../elementary/log';
import { type BallFunction, BOUND_BITS, type ComplexPoint, type Point, type Restriction } from './function';

type Map = (t: ComplexBall) => ComplexBall;

/** f(x(t)) · weight(t), for maps that are analytic wherever they are known. */
export function substituted(f: BallFunction, x: Map, weight?: Map): BallFunction {
  const weighted = (value: ComplexBall, t: ComplexBall): ComplexBall => (weight ? value.mul(weight(t)) : value);
  const through = (g: Map, t: ComplexBall): ComplexBall => {
    const z = x(t);
    return z.isKnown ? weighted(g(z), t) : z;
  };
  return {
    scaleBits: f.scaleBits,
    parts: () => f.parts?.().map((part) => substituted(part, x)) ?? [],
    opened() {
      const opened = f.opened?.();
      return opened && substituted(opened, x, weight);
    },
    phases: () => f.phases?.().map((phase) => substituted(phase, x)) ?? [],
    at(t, log2Error) {
      const [z, factor] = [x(t), weight?.(t)];
      if (!z.isKnown) return z;
      return factor ? f.at(z, log2Error && log2Error - factor.top).mul(factor) : f.at(z, log2Error);
    },
    on(box) {
      const z = x(box);
      if (!z.isKnown) return nowhere(z.bits);
      const { value, regularity, around } = f.on(z);
      return { value: weighted(value, box), regularity, around: (t) => through(around, t) };
    },
  };
}

function nowhere(bits: number): Restriction {
  const value = ComplexBall.unknown(bits);
  return { value, regularity: POLE, around: () => value };
}

/** d ↦ f(origin + side · d). The precision rises as d falls below the origin, so that a tiny d is not lost beside it. */
export function fromOrigin(f: BallFunction, origin: Point, side: number): BallFunction {
  const { top, isZero } = origin(BOUND_BITS);
  const shifted = substituted(f, (d) => {
    const offset = side < 0 ? d.neg() : d;
    if (isZero) return offset;
    const bits = d.bits + 32 * Math.ceil(Math.max(0, top - d.top) / 32);
    return offset.withBits(bits).add(origin(bits));
  });
  return { ...shifted, scaleBits: Math.max(f.scaleBits, top) };
}

/** s ↦ f(origin + s · step). */
export function along(f: BallFunction, origin: ComplexPoint, step: ComplexPoint): BallFunction {
  return { ...substituted(f, (s) => step(s.bits).mul(s).add(origin(s.bits))), tails: f.tails?.along(origin, step) };
}

/** The integrand in y = 1/x. */
export function inverted(f: BallFunction): BallFunction {
  const inverse: Map = (y) => (y.mayBeZero ? ComplexBall.unknown(y.bits) : y.inv());
  return substituted(f, inverse, (y) => inverse(y).square());
}

/** ln f, whose sum is the logarithm of the product of f. */
export function logarithmOf(f: BallFunction): BallFunction {
  const log: Map = (z) => (z.isKnown && !z.mayBeZero ? ln(z) : ComplexBall.unknown(z.bits));
  return {
    scaleBits: f.scaleBits,
    parts: () => f.parts?.() ?? [],
    opened() {
      const opened = f.opened?.();
      return opened && logarithmOf(opened);
    },
    phases: () => f.phases?.() ?? [],
    at: (x) => log(f.at(x)),
    on(box) {
      const { value, regularity, around } = f.on(box);
      const branch = value.isKnown ? continueLn(value) : undefined;
      if (!branch) return nowhere(box.bits);
      return { value: log(value), regularity: worst(regularity, lnDomain(value)), around: (z) => branch(around(z)) };
    },
  };
}

export function integerPoint(n: bigint | number): Point {
  return (bits) => Ball.exact(n, bits);
}
