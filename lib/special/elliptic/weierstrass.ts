// Weierstrass's ℘ from its invariants: the Laurent series at u = z/2ⁿ, and n duplications. That needs neither periods
// nor the roots of the cubic. It works on p = u² ℘(u), with the invariants g₂u⁴ and g₃u⁶.
import { log2Above } from '../../ball/bounds';
import { ComplexBall } from '../../ball/complex';
import { exactValueOf } from '../../ball/rational';
import { csch } from '../../elementary/hyperbolic';
import { sqrt } from '../../elementary/sqrt';
import { Exact } from '../../integer/exact';
import { Rational } from '../../integer/rational';
import { pole, workLimit } from '../../integer/refusal';
import { sizeGuard } from '../gamma/arguments';

/** About 1e100. */
export const MAX_LOG2_PERIODS = 333;
/** What a duplication costs in balls, once u is as large as a period. */
const LOSS_PER_DOUBLING = 5;

/** log₂ r|z|², where the coefficient of z^(2k) in p is at most rᵏ: by induction from g₂/20 and g₃/28 in DLMF 23.9.5. */
export function log2LaurentRatio(z: ComplexBall, g2: ComplexBall, g3: ComplexBall): number {
  return Math.max((log2Above(g2) - 4) / 2, (log2Above(g3) - 4) / 3) + 2 * log2Above(z);
}

export function weierstrassP(z: ComplexBall, g2: ComplexBall, g3: ComplexBall): ComplexBall {
  const { bits } = z;
  if (z.isZero) throw pole();
  if (z.mayBeZero || [z, g2, g3].some((x) => x.top === Infinity)) return ComplexBall.unknown(bits);
  if (g2.isZero && g3.isZero) return z.square().inv();
  const log2Ratio = log2LaurentRatio(z, g2, g3);
  if (log2Ratio > 0 && isDegenerate(g2, g3)) return degenerate(z, g2, g3);
  if (log2Ratio > 2 * MAX_LOG2_PERIODS) throw workLimit('z may lie about 1e100 periods out; use a smaller z');

  const work = bits + 16 + LOSS_PER_DOUBLING * Math.ceil(Math.max(log2Ratio, 0) / 2);
  // The series takes count²/4 products, and each duplication about six.
  const count = Math.max(Math.ceil(Math.cbrt(6 * work)), 4);
  const doublings = Math.max(Math.ceil((log2Ratio + work / count) / 2), 0);
  const square = z.withBits(work).square();
  const small = square.scale(-2 * doublings);
  let [a, b] = [g2.withBits(work).mul(small.square()), g3.withBits(work).mul(small.square().mul(small))];
  let excess = laurentTerms(a, b, count)
    .reduceRight((sum, term) => sum.add(term))
    .withError(count * (log2Ratio - 2 * doublings) + 1, a.isReal && b.isReal && small.isReal);
  for (let k = 0; k < doublings && excess.isKnown; k++) {
    excess = duplicated(excess, a, b);
    [a, b] = [a.scale(4), b.scale(6)];
  }
  return excess.div(square).add(square.inv()).withBits(bits);
}

/** The terms of p from the one in u⁴ on, and before that in u^(2 · count). */
export function laurentTerms(a: ComplexBall, b: ComplexBall, count: number): ComplexBall[] {
  const terms = [a.div(20), b.div(28)];
  for (let k = 4; k < count; k++) {
    let sum = k % 2 === 0 ? terms[k / 2 - 2].square().scale(-1) : ComplexBall.exact(0, a.bits);
    for (let m = 2; 2 * m < k; m++) sum = sum.add(terms[m - 2].mul(terms[k - m - 2]));
    terms.push(sum.mul(6).div((2 * k + 1) * (k - 3)));
  }
  return terms;
}

/**
 * ℘(2u) = ((℘² + g₂/4)² + 2g₃℘) / (4℘³ − g₂℘ − g₃), from DLMF 23.10.7, for p − 1. The leading terms are cancelled by
 * hand, so that a small p − 1 keeps its relative accuracy.
 */
function duplicated(excess: ComplexBall, a: ComplexBall, b: ComplexBall): ComplexBall {
  const p = excess.add(1);
  const [cube, linear] = [p.square().mul(p).scale(2), a.mul(p)];
  const lower = linear.add(b);
  const top = cube
    .mul(excess)
    .add(linear.add(b.scale(2)).mul(p).scale(1))
    .add(a.square().scale(-2))
    .add(lower);
  return top.div(cube.sub(lower));
}

function discriminant(g2: Exact, g3: Exact): Exact {
  return g2
    .mul(g2)
    .mul(g2)
    .sub(g3.mul(g3).mul(Exact.integer(27n)));
}

function isDegenerate(...invariants: ComplexBall[]): boolean {
  const [g2, g3] = invariants.map(({ re, im }) => {
    const [x, y] = [exactValueOf(re), exactValueOf(im)];
    return x && y && new Exact(x, y);
  });
  return !!g2 && !!g3 && discriminant(g2, g3).isZero;
}

/** With the double root c = −3g₃/2g₂, it is c + 3c / sinh²(√(3c) z). Duplication would lose the second term. */
function degenerate(z: ComplexBall, g2: ComplexBall, g3: ComplexBall): ComplexBall {
  const bits = z.bits + sizeGuard(z.top + Math.max(g2.top, 0));
  const c = g3.withBits(bits).mul(-1.5).div(g2.withBits(bits));
  const root = c.re.lead < 0 ? sqrt(c.mul(-3)).mulI() : sqrt(c.mul(3));
  return csch(root.mul(z.withBits(bits)))
    .square()
    .mul(c)
    .mul(3)
    .add(c)
    .withBits(z.bits);
}

/** For a real z far out and a double root c > 0, the second term is positive, and below 13c e^(−2√(3c) |z|). */
export function roundsLikeWeierstrass([z, g2, g3]: Exact[], maxBits: number): Exact | undefined {
  if (![z, g2, g3].every((x) => x.isReal) || g3.re.sign >= 0 || !discriminant(g2, g3).isZero) return undefined;
  const c = g3.re.mul(new Rational(-3n, 2n)).div(g2.re);
  const places = Math.ceil(maxBits / 2) + c.length + 1;
  const least = BigInt(places + c.length + 4);
  const isHidden = c.mul(z.norm()).sub(new Rational(least * least)).sign > 0;
  return isHidden ? new Exact(c.add(Rational.dyadic(1n, -places))) : undefined;
}
