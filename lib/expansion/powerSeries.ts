// A power series in a function that tends to zero.
import { log2Above } from '../ball/bounds';
import { type Bound, boundOf, log2Total, plus, productOf, single } from './bound';
import { depthOf, Expansion } from './expansion';
import { fail } from './failure';
import type { Term } from './monomial';
import type { Scalar } from './scalar';
import { log2First } from './size';

/** A series in 1 / ln x or in a small power of x has at most this many terms for each unit of the order. */
const TERMS_PER_ORDER = 4;

export interface PowerSeries {
  /** Asked for in order, with the one before. */
  coefficient(k: number, previous: Scalar): Scalar;
  /** log₂ of a bound on the terms from the n-th on, over |u|ⁿ, where |u| ≤ 2^log2Most. It may be infinite. */
  log2Tail(n: number, log2Most: number, nth: Scalar): number;
  /** It is real wherever u is. */
  readonly isReal: boolean;
}

/** For a series in which no coefficient past the n-th is above `ratio(n)` times the one before. */
export function geometricTail(ratio: (n: number) => number): PowerSeries['log2Tail'] {
  return (n, log2Most, nth) => (ratio(n) * 2 ** log2Most < 0.74 ? log2Above(nth.ball) + 2 : Infinity);
}

/** How many terms of a series in u reach the order. */
export function termsFor(u: Expansion): number {
  const { stretch } = u;
  const size = Math.max(...u.bounds.map(({ monomial }) => log2First(monomial)));
  if (!(size < 0)) fail('nearer');
  return 2 + Math.min(Math.floor(depthOf(stretch) / -size), TERMS_PER_ORDER * stretch.settings.order);
}

/** `timesU` is a quicker way to the next power. */
export function sumSeries(series: PowerSeries, u: Expansion, timesU?: (power: Expansion) => Expansion): Expansion {
  const { stretch } = u;
  const coefficients = [series.coefficient(0, stretch.zero)];
  if (u.isZero) return u.lift(coefficients[0]);
  stretch.isDense ||= u.terms.length + u.remainder.length > 1;
  const count = termsFor(u);
  for (let k = 1; k <= count; k++) coefficients.push(series.coefficient(k, coefficients[k - 1]));
  const log2Tail = series.log2Tail(count, log2Total(u.bounds), coefficients[count]);
  if (!(log2Tail < Infinity)) fail('nearer');

  const { monomial, log2Size } = single(u.bounds);
  const log2Power = count * log2Size;
  const bounds: Bound[] = [{ monomial: monomial.pow(stretch.scalar(count)), log2Size: plus(log2Tail, log2Power) }];
  const terms: Term[] = [{ coefficient: coefficients[0], monomial: stretch.one }];
  const log2Least = log2First(monomial) - depthOf(stretch);
  for (let k = 1, power = u; k < count; k++) {
    if (k > 1) power = timesU?.(power) ?? power.mul(u, log2Least);
    const coefficient = coefficients[k];
    if (coefficient.ball.isZero) continue;
    for (const term of power.terms)
      terms.push({ coefficient: term.coefficient.mul(coefficient), monomial: term.monomial });
    for (const bound of power.remainder) bounds.push(productOf(bound, boundOf({ coefficient, monomial: stretch.one })));
  }
  return Expansion.of(stretch, terms, bounds, u.isReal && series.isReal);
}
