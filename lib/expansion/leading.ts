// The leading term of an expansion, on which division, logarithms and signs rest.
import { log2Above, log2Sum } from '../ball/bounds';
import { type Bound, boundOf, log2Total } from './bound';
import { Expansion } from './expansion';
import { fail } from './failure';
import type { Term } from './monomial';
import { byGrowth } from './size';

/** f = coefficient · monomial · (1 + rest), with |rest| < 1 on the whole stretch. */
export interface Factored extends Term {
  readonly rest: Expansion;
}

/** The same function without the first terms that are exactly zero. */
export function trimmed(f: Expansion): Expansion {
  const first = f.terms.find(({ coefficient }) => !f.stretch.settled(coefficient).ball.isZero);
  return f.settled((monomial) => !first || byGrowth(monomial, first.monomial) <= 0);
}

export function tendsToZero(f: Expansion): boolean {
  return [...f.terms, ...f.remainder].every(({ monomial }) => monomial.growth < 0);
}

/** log₂ of what the bounds come to far out. */
function log2Lasting(bounds: readonly Bound[]): number {
  return bounds.reduce(
    (sum, { monomial: { growth }, log2Size }) => (growth < 0 ? sum : growth === 0 ? log2Sum(sum, log2Size) : Infinity),
    -Infinity,
  );
}

export function factored(whole: Expansion): Factored {
  const { stretch } = whole;
  let f = trimmed(whole);
  if (f.isReal && f.terms.length > 0 && !f.terms[0].coefficient.ball.isReal) f = trimmed(f.re());
  if (f.terms.length === 0) fail(f.isZero ? 'none' : 'order');
  const lead = f.terms
    .filter(({ monomial }) => byGrowth(monomial, f.terms[0].monomial) === 0)
    .reduce((a, b) => (log2Above(b.coefficient.ball) > log2Above(a.coefficient.ball) ? b : a));
  if (lead.coefficient.ball.mayBeZero) fail();
  const reciprocal = Expansion.term(stretch.scalar(1).div(lead.coefficient), stretch.one.over(lead.monomial));
  const rest = f.filter((term) => term !== lead).mul(reciprocal);
  const ofTerms = log2Lasting(rest.terms.map(boundOf));
  if (!(ofTerms < 0)) fail();
  if (!(log2Sum(ofTerms, log2Lasting(rest.remainder)) < 0)) fail('order');
  return log2Total(rest.bounds) < 0 ? { ...lead, rest } : fail('nearer');
}

/** The one sign that a real function has on the whole stretch. */
export function signOf(f: Expansion): number {
  if (!f.isReal) fail();
  if (trimmed(f).isZero) return 0;
  const { coefficient, monomial } = factored(f);
  return monomial.isPositive && coefficient.ball.isReal ? coefficient.ball.re.sign : fail();
}

/** Whether the function is shown to outgrow every constant. */
export function tendsToInfinity(f: Expansion): boolean {
  return trimmed(f).terms[0]?.monomial.growth > 0;
}

/** Whether it is a polynomial with integer coefficients, on the integers. */
export function isIntegerValued({ terms, remainder, stretch }: Expansion): boolean {
  const isWhole = ({ coefficient, monomial }: Term): boolean =>
    (stretch.settings.isDiscrete ? monomial.isWholePower : monomial === stretch.one) &&
    coefficient.toInteger() !== undefined;
  return remainder.length === 0 && terms.every(isWhole);
}
