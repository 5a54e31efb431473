// Remainders: sums of multiples of positive monomials.
import { Ball } from '../ball/ball';
import { log2Above, log2Sum } from '../ball/bounds';
import { ComplexBall } from '../ball/complex';
import { fail } from './failure';
import type { Monomial, Term } from './monomial';
import { byGrowth, log2First, log2Most } from './size';

/** 2^log2Size times a positive monomial. */
export interface Bound {
  readonly monomial: Monomial;
  readonly log2Size: number;
}

/** A bound joins a slower one if that grows by no more than this, and otherwise keeps its own faster fall. */
const JOIN_BITS = 6;
const MAX_BOUNDS = 12;

/** An upper bound on a + b, for logarithms that are upper bounds themselves. */
export function plus(a: number, b: number): number {
  const sum = a + b;
  return Number.isFinite(sum) ? sum + (Math.abs(a) + Math.abs(b)) * 2 ** -50 : Number.isNaN(sum) ? Infinity : sum;
}

export function boundOf({ coefficient, monomial }: Term): Bound {
  return { monomial: monomial.modulus, log2Size: log2Above(coefficient.ball) };
}

export function productOf(a: Bound, b: Bound): Bound {
  return { monomial: a.monomial.times(b.monomial), log2Size: plus(a.log2Size, b.log2Size) };
}

/** log₂ of a multiple of `monomial` that is above the bound on the whole stretch. */
function log2Beside(bound: Bound, monomial: Monomial): number {
  return bound.monomial === monomial ? bound.log2Size : plus(bound.log2Size, log2Most(bound.monomial.over(monomial)));
}

/** Few bounds whose sum is above that of these, the slowest to fall first. */
export function joined(bounds: readonly Bound[]): Bound[] {
  const sizes = new Map<Monomial, number>();
  for (const { monomial, log2Size } of bounds) {
    if (log2Size !== -Infinity) sizes.set(monomial, log2Sum(sizes.get(monomial) ?? -Infinity, log2Size));
  }
  const result: { monomial: Monomial; log2Size: number }[] = [];
  for (const [monomial, log2Size] of [...sizes].sort(([a], [b]) => byGrowth(a, b))) {
    const bound = { monomial, log2Size };
    const host = result.find((other) => {
      const size = log2Beside(bound, other.monomial);
      const isTight = size < log2Size + log2First(monomial) - log2First(other.monomial) + JOIN_BITS;
      return result.length < MAX_BOUNDS ? isTight && size < other.log2Size + JOIN_BITS : size < Infinity;
    });
    if (host) host.log2Size = log2Sum(host.log2Size, log2Beside(bound, host.monomial));
    else result.push(bound);
  }
  return result.every(({ log2Size }) => log2Size < Infinity) ? result : fail();
}

/** One bound above the sum of some, the first of which is the slowest to fall. */
export function single(bounds: readonly Bound[]): Bound {
  const { monomial } = bounds[0];
  const log2Size = bounds.reduce((sum, bound) => log2Sum(sum, log2Beside(bound, monomial)), -Infinity);
  return log2Size < Infinity ? { monomial, log2Size } : fail('nearer');
}

/** An upper bound on log₂ of their sum on the whole stretch. */
export function log2Total(bounds: readonly Bound[]): number {
  return bounds.reduce((sum, { monomial, log2Size }) => log2Sum(sum, plus(log2Size, log2Most(monomial))), -Infinity);
}

/** Widens a ball by 2^log2Radius, which is not rounded up to a power of two. */
export function widened(z: ComplexBall, log2Radius: number, isReal: boolean): ComplexBall {
  if (!(Math.abs(log2Radius) < 2 ** 30)) return z.withError(log2Radius, isReal);
  const exp = Math.floor(log2Radius) - 20;
  const error = Ball.of(0n, exp, Math.ceil(2 ** (log2Radius - exp)) + 1, z.bits);
  return new ComplexBall(z.re.add(error), isReal ? z.im : z.im.add(error));
}
