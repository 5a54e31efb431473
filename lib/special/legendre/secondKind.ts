// Ferrers' function of the second kind and order 0, from its even and odd parts in DLMF 14.3.12. Its cuts and their
// sides are those of Q₀ = atanh.
import { pi } from '../../../constants/pi';
import { ComplexBall } from '../../ball/complex';
import { exactValueOf } from '../../ball/rational';
import { ANALYTIC, type Domain, negativeAxisCut, POLE, worst } from '../../ball/regularity';
import { realSqrt } from '../../ball/sqrt';
import { sinCosPi } from '../../elementary/trigonometric';
import { Exact } from '../../integer/exact';
import { Rational } from '../../integer/rational';
import { pole, workLimit } from '../../integer/refusal';
import { pochhammer } from '../gamma';
import { isGammaPole, mayBeGammaPole, successor } from '../gamma/arguments';
import { exactRising } from '../gamma/exact';
import { hypergeometric2F1 } from '../hypergeometric/hypergeometric2F1';
import { oneMinus } from '../hypergeometric/parameters';
import { isTooWide } from '../hypergeometric/precision';
import { legendreP } from './firstKind';

/** Beyond 2^this the series end only for a tiny x. */
const MAX_DEGREE_TOP = 40;

const isHalfInteger = (nu: ComplexBall): boolean => !nu.isInteger && nu.scale(1).isInteger;

export function legendreQ(nu: ComplexBall, x: ComplexBall): ComplexBall {
  const { bits } = x;
  if (isGammaPole(successor(nu))) throw pole();
  if (isTooWide(nu) || mayBeGammaPole(successor(nu))) return ComplexBall.unknown(bits);
  if (nu.top > MAX_DEGREE_TOP) throw workLimit('the degree may be about 100,000');
  // DLMF 14.9.10, where the cosine vanishes.
  if (isHalfInteger(nu)) return legendreP(nu, x.neg()).mul(sinCosPi(nu)[0]).mul(pi(bits).scale(-1).neg());
  if (oneMinus(x).isZero || successor(x).isZero) throw pole();
  const of = (value: number): ComplexBall => ComplexBall.exact(value, bits);
  const [half, shifted, square] = [nu.scale(-1), successor(nu).scale(-1), exactSquare(x)];
  const [sin, cos] = sinCosPi(half);
  const ratio = pochhammer(shifted, of(0.5));
  const odd = cos.isZero ? cos : hypergeometric2F1(oneMinus(shifted), successor(half), of(1.5), square).mul(cos);
  const even = sin.isZero ? sin : hypergeometric2F1(half.neg(), shifted, of(0.5), square).mul(sin);
  return odd
    .mul(x)
    .mul(ratio)
    .sub(even.div(ratio).scale(-1))
    .mul(realSqrt(pi(bits)));
}

/** With its exact value, so that a series can still raise its precision. */
function exactSquare(x: ComplexBall): ComplexBall {
  const [re, im] = [exactValueOf(x.re), exactValueOf(x.im)];
  return re && im ? ComplexBall.fromExact(new Exact(re, im).mul(new Exact(re, im)), x.bits) : x.square();
}

export function legendreQDomain(nu: ComplexBall, x: ComplexBall): Domain {
  if (mayBeGammaPole(successor(nu))) return POLE;
  const [below, above] = [oneMinus(x), successor(x)];
  const left = isHalfInteger(nu) ? ANALYTIC : negativeAxisCut(above, POLE);
  return [below.mayBeZero || above.mayBeZero ? POLE : ANALYTIC, worst(left, negativeAxisCut(below, POLE))];
}

/** At 0, the degree 2k + 1 gives −(−1)ᵏ k! / (3/2)ₖ. */
export function exactLegendreQ([nu, x]: Exact[], maxBits: number): Exact | undefined {
  const k = (Number(nu.toInteger()) - 1) / 2;
  if (!x.isZero || !Number.isInteger(k) || k < 0) return undefined;
  const [top, bottom] = [2n, 3n].map((start) => exactRising(new Exact(new Rational(start, 2n)), k, maxBits));
  return top && bottom && top.div(k % 2 === 0 ? bottom.neg() : bottom);
}
