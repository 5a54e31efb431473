// Long division. With the divisor written as a term times 1 + u, each term of the quotient takes the largest term from
// what is left, and leaves its product with −u there. What is left in the end, over 1 + u, is the remainder.
import { type Bound, boundOf, joined, log2Total, plus, productOf } from './bound';
import { depthOf, Expansion } from './expansion';
import { fail } from './failure';
import { factored, tendsToZero, trimmed } from './leading';
import type { Monomial, Term } from './monomial';
import { termsFor } from './powerSeries';
import type { Scalar } from './scalar';
import { byGrowth, log2First } from './size';

const PAIR_COST = 0.3;

/** f / (1 + u), where u tends to zero and is below 1. */
function overOnePlus(f: Expansion, u: Expansion): Expansion {
  const { stretch } = f;
  stretch.isDense ||= u.remainder.length > 0;
  const most = (termsFor(u) + f.terms.length) * u.terms.length + f.terms.length;
  const least = f.terms.length > 0 ? log2First(f.terms[0].monomial) - depthOf(stretch) : 0;
  const left = new Map<Monomial, Scalar>(f.terms.map(({ monomial, coefficient }) => [monomial, coefficient]));
  const [quotient, bounds]: [Term[], Bound[]] = [[], [...f.remainder]];
  while (left.size > 0) {
    let monomial: Monomial | undefined;
    for (const other of left.keys()) if (!monomial || byGrowth(monomial, other) > 0) monomial = other;
    const term = { coefficient: left.get(monomial as Monomial) as Scalar, monomial: monomial as Monomial };
    left.delete(term.monomial);
    stretch.settings.work.spend(PAIR_COST * (u.terms.length + left.size / 8));
    if (term.coefficient.ball.isZero) continue;
    if (quotient.length >= most || log2First(term.monomial) < least) {
      bounds.push(boundOf(term));
      continue;
    }
    quotient.push(term);
    const factor = term.coefficient.neg();
    for (const part of u.terms) {
      const [product, coefficient] = [term.monomial.times(part.monomial), factor.mul(part.coefficient)];
      left.set(product, left.get(product)?.add(coefficient) ?? coefficient);
    }
  }
  const ofQuotient = u.remainder.length > 0 ? joined(quotient.map(boundOf)) : [];
  for (const a of ofQuotient) for (const b of u.remainder) bounds.push(productOf(a, b));
  // 1 / (1 − |u|) is below 2^(3|u|), for |u| up to 0.8.
  const size = 2 ** log2Total(u.bounds);
  const log2Factor = size < 0.8 ? 3 * size : fail('nearer');
  const remainder = bounds.map((bound) => ({ monomial: bound.monomial, log2Size: plus(bound.log2Size, log2Factor) }));
  return Expansion.of(stretch, quotient, remainder, f.isReal && u.isReal);
}

export function div(f: Expansion, divisor: Expansion | number): Expansion {
  const { stretch } = f;
  if (typeof divisor === 'number') return f.mul(stretch.scalar(1).div(divisor));
  const { coefficient, monomial, rest } = factored(divisor);
  const scaled = f.mul(Expansion.term(stretch.scalar(1).div(coefficient), stretch.one.over(monomial)));
  const quotient = rest.isZero
    ? scaled
    : tendsToZero(rest)
      ? overOnePlus(trimmed(scaled), rest)
      : scaled.mul(Expansion.within(stretch, rest.box.add(1).inv()));
  return f.isReal && divisor.isReal && !quotient.isReal ? quotient.re() : quotient;
}

export function inv(f: Expansion): Expansion {
  return div(f.lift(1), f);
}
