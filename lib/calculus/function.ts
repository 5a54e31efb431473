// The one question that calculus asks of a function: enclose it on this box, and say whether it is analytic there.
import { Ball } from '../ball/ball';
import { log2Above } from '../ball/bounds';
import { ComplexBall } from '../ball/complex';
import { ANALYTIC, POLE, type Regularity } from '../ball/regularity';
import type { Tails } from './tails';
import type { PowerSeries } from '../taylor/series';

/** A number that can be had to any precision. */
export type Point = (bits: number) => Ball;
export type ComplexPoint = (bits: number) => ComplexBall;

export interface BallFunction {
  /**
   * Encloses f at the precision of `z`. It is the unknown ball where f may have no value. A caller who is content with
   * an error of 2^log2Error says so, which spares an inner integral the digits of a small value.
   */
  at(z: ComplexBall, log2Error?: number): ComplexBall;
  on(box: ComplexBall): Restriction;
  readonly tails?: Tails;
  /** The values that f is built from, each as a function of the same variable. */
  parts?(): BallFunction[];
  /** If it holds sums or products: f with a bound for each, however loose, and with the parts of their terms. */
  opened?(): BallFunction | undefined;
  /** The arguments of its periodic operations, in units of their periods. */
  phases?(): BallFunction[];
  /** The numbers that f is built from lie within 2^±this, which tells how far out it may change its ways. */
  readonly scaleBits: number;
  /** It cannot tell points apart that are closer than 2^this. */
  readonly log2Resolution?: number;
}

/** A function that also gives its power series. */
export interface TaylorFunction extends BallFunction {
  /** At a point or on a box; along the real axis if that is real. */
  seriesAt(z: ComplexBall): PowerSeries;
  /**
   * On a real box, with more effort. Forms about its `centre` keep an argument from a singularity that it does not
   * reach, and a quotient of two zeros at the exact point `gap` is closed by its limit.
   */
  seriesOn(box: Ball, centre?: Ball, gap?: Ball): PowerSeries;
  /** True only if f is not zero on a box that may hold poles. */
  hasOnlyPoles(box: Ball): boolean;
  /** The value on the jump that a narrow box holds, where a condition is taken to be met exactly; or unknown. */
  onJump(box: Ball): ComplexBall;
  isContinuousOn(box: Ball): boolean;
  /** Whether a term that is known to be there may be too small to see. */
  hidesTermAt(x: Ball): boolean;
}

/** A function on one box. */
export interface Restriction {
  readonly value: ComplexBall;
  readonly regularity: Regularity;
  /**
   * For a real box: encloses the analytic continuation of f from there to a box that is symmetric about the real axis, or
   * is unknown if there may be none. So |x| continues from (1, 2) as x.
   */
  around(box: ComplexBall): ComplexBall;
}

/** Enough for a bound, on a box that is about as wide as its values are large. */
export const BOUND_BITS = 48;

/** A function whose enclosure is unknown on every box where it may not be analytic. */
export function analyticFunction(enclose: (z: ComplexBall) => ComplexBall): BallFunction {
  const on = (box: ComplexBall): Restriction => {
    const value = enclose(box);
    return { value, regularity: value.isKnown ? ANALYTIC : POLE, around: enclose };
  };
  return { at: enclose, on, scaleBits: 0 };
}

export function fixedPoint(x: Ball): Point {
  return (bits) => x.withBits(bits);
}

/** The precision for a bound on a box: a double zero at a distance d leaves only d² of what cancels. */
export function boundBits(log2Size: number, log2Width: number): number {
  return BOUND_BITS + 16 * Math.ceil(Math.max(0, Math.max(log2Size, 0) - log2Width - 4) / 8);
}

/** log₂ of a bound on |z|, which is +∞ for the unknown ball. */
export function log2Bound(z: ComplexBall): number {
  return z.isKnown ? log2Above(z) : Infinity;
}

/**
 * Repeats a computation at rising precision, up to `maxBits`, until `missing` counts no more bits to gain. It stops
 * early if more bits do not help, as with an inexact parameter; the caller gets the last ball in any case.
 */
export function sharpened(
  compute: ComplexPoint,
  bits: number,
  maxBits: number,
  missing: (z: ComplexBall) => number,
): ComplexBall {
  for (let lastRadius = Infinity; ;) {
    const z = compute(bits);
    const lacking = z.isKnown ? missing(z) : Infinity;
    if (!(lacking > 0) || bits >= maxBits || (z.isKnown && z.radiusTop >= lastRadius)) return z;
    lastRadius = z.radiusTop;
    // Multiples of 32 let the caches of constants and nodes serve again.
    bits = Math.min(maxBits, 32 * Math.ceil((bits + Math.min(lacking + 8, bits)) / 32));
  }
}

/** f at a point, with a sign and a few good bits unless it is zero or too close to it. */
export function sampleAt(f: BallFunction, x: Point, bits: number, maxBits = 8 * bits): ComplexBall {
  const missing = (z: ComplexBall): number => (z.isZero || z.radiusTop < z.top - 12 ? 0 : Infinity);
  return sharpened((precision) => f.at(new ComplexBall(x(precision))), bits, maxBits, missing);
}

export function powerOfTwo(exponent: number, bits: number): Ball {
  return Ball.exact(1, bits).scale(exponent);
}

/** A point, for a message. */
export function shown(x: Ball): string {
  return `${Number(x.approximate().toPrecision(6))}`;
}
