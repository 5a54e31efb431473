// exp(u), (1 + u)^α and ln(1 + u) for a long u that tends to zero, in n² products where powers of u take n³.
//
// Each solves (1 + βu) y′ = (αy + γ) u′. Let every term of u carry a factor sʷ, where x⁻ʷ is its power of x, and
// differentiate by s: that gives each term of y from those of lower w. If the terms that are left out add up to R in
// modulus, and U bounds |u|, then variation of constants from s = 0 to 1 puts the error below K · R, where
//
//   K = exp(|α| U / (1 − βU)) / (1 − βU).
//
// And |dy/du| ≤ K (|α| + γ), which carries the remainder of u over.
import { log2Above } from '../ball/bounds';
import { type Bound, boundOf, log2Total, plus } from './bound';
import { depthOf, Expansion } from './expansion';
import { fail } from './failure';
import type { Monomial, Term } from './monomial';
import { termsFor } from './powerSeries';
import type { Scalar } from './scalar';
import { log2First } from './size';

export interface Equation {
  readonly alpha: Scalar;
  readonly beta: 0 | 1;
  /** y(0) is 1 − γ. */
  readonly gamma: 0 | 1;
}

/** Up to here powers of u are as quick. */
const SHORT_TERMS = 2;
const PAIR_COST = 0.5;

const weightOf = (m: Monomial): Scalar => m.powers[0].re().neg();

/** Nothing, if u is short or has a term without a falling power of x. */
export function byRecurrence({ alpha, beta, gamma }: Equation, u: Expansion): Expansion | undefined {
  const { stretch } = u;
  if (u.terms.length <= SHORT_TERMS || !u.terms.every(({ monomial }) => weightOf(monomial).ball.re.sign > 0))
    return undefined;
  const [size, modulus] = [2 ** log2Total(u.bounds), 2 ** log2Above(alpha.ball)];
  // With βU < 1/2, K < 2 exp(2 |α| U).
  if (!(beta * size < 0.5 && modulus * size < 4)) fail('nearer');
  const log2K = 1.01 + 3 * modulus * size;

  stretch.isDense ||= u.remainder.length > 0;
  const parts = u.terms.map((term) => ({ ...term, rate: weightOf(term.monomial).mul(alpha) }));
  const least = Math.max(...u.terms.map(({ monomial }) => log2First(monomial))) - depthOf(stretch);
  const most = termsFor(u) * u.terms.length;
  // Each holds w times the coefficient. The constant 1 gives α w c, and the constant γ gives w c.
  const open = new Map(
    parts.map(({ monomial, coefficient, rate }) => [monomial, coefficient.mul(gamma ? weightOf(monomial) : rate)]),
  );
  const terms: Term[] = [{ coefficient: stretch.scalar(1 - gamma), monomial: stretch.one }];
  const bounds: Bound[] = u.remainder.map((bound) => ({
    monomial: bound.monomial,
    log2Size: plus(bound.log2Size, gamma ? 0 : log2Above(alpha.ball)),
  }));
  while (open.size > 0) {
    const power = (m: Monomial): number => m.powers[0].ball.re.approximate();
    const monomial = [...open.keys()].reduce((a, b) => (power(b) > power(a) ? b : a));
    const weight = weightOf(monomial);
    const term = { coefficient: (open.get(monomial) as Scalar).div(weight), monomial };
    open.delete(monomial);
    stretch.settings.work.spend(PAIR_COST * (parts.length + open.size / 8));
    if (term.coefficient.ball.isZero) continue;
    if (terms.length > most || log2First(monomial) < least) {
      bounds.push(boundOf(term));
      continue;
    }
    terms.push(term);
    for (const part of parts) {
      const product = monomial.times(part.monomial);
      const share = term.coefficient.mul(part.coefficient).mul(beta ? part.rate.sub(weight) : part.rate);
      open.set(product, open.get(product)?.add(share) ?? share);
    }
  }
  const remainder = bounds.map((bound) => ({ monomial: bound.monomial, log2Size: plus(bound.log2Size, log2K) }));
  return Expansion.of(stretch, terms, remainder, u.isReal && alpha.ball.isReal);
}
