// Jacobi's theta functions of the nome q, |q| < 1, with the principal q^(1/4) in θ₁ and θ₂.
import { Ball } from '../../ball/ball';
import { log2Above, log2Below } from '../../ball/bounds';
import { ComplexBall } from '../../ball/complex';
import { exactValueOf } from '../../ball/rational';
import { ANALYTIC, type Domain, POLE } from '../../ball/regularity';
import type { Branch } from '../../elementary/continuations';
import { sqrtDomain } from '../../elementary/domains';
import { sqrt } from '../../elementary/sqrt';
import { Exact } from '../../integer/exact';
import { Rational } from '../../integer/rational';
import { Refusal, workLimit } from '../../integer/refusal';
import { rootAlong } from './complete';
import { thetaByModularGroup } from './modular';
import { type Characteristic, thetaSeries } from './thetaSeries';

const GUARD_BITS = 12;
/** Up to |q| = 2^this the series cancels by less than the guard bits, and is cheaper than a logarithm and an inversion. */
const SERIES_LOG2_NOME = -0.6;
/** On the real axis the inversion is cheaper, and at high precision it wins from |q| = 2^this on. */
const [REAL_LOG2_NOME, REAL_INVERSION_BITS] = [-1.5, 1000];
/** The series serves up to this many quasi-periods from the real axis. */
const SERIES_QUASI_PERIODS = 3;
/** Off the real axis the inversions and their precision both grow with −log(1 − |q|). */
const MAX_COMPLEX_GAP_BITS = 3330;

function characteristicOf(index: ComplexBall): Characteristic | undefined {
  const n = index.isInteger ? index.re.approximate() : 0;
  return n >= 1 && n <= 4 ? { a: Number(n <= 2), b: Number(n === 1 || n === 4) } : undefined;
}

/** 1 − |q|², from the exact value if that is needed and known. */
function gapToCircle(q: ComplexBall): Ball {
  const gap = q.norm().neg().add(1);
  const re = gap.radiusTop > gap.top - 8 ? exactValueOf(q.re) : undefined;
  const im = re && exactValueOf(q.im);
  return im ? Ball.fromRational(new Rational(1n).sub(new Exact(re, im).norm()), q.bits) : gap;
}

export function jacobiTheta(index: ComplexBall, x: ComplexBall, q: ComplexBall, root: Branch = sqrt): ComplexBall {
  const { bits } = q;
  const kind = characteristicOf(index);
  if (!kind) throw new Refusal('domain', 'there are four theta functions; pass 1, 2, 3 or 4 as the first argument');
  const gap = log2Above(q) < -0.1 ? undefined : gapToCircle(q);
  if (gap && (gap.sign < 0 || gap.isZero)) throw new Refusal('domain', 'the series diverges; pass a nome with |q| < 1');
  if (gap?.sign === 0 || x.top === Infinity) return ComplexBall.unknown(bits);
  if (q.isZero) return ComplexBall.exact(1 - kind.a, bits);
  if (x.isZero && kind.a * kind.b === 1) return x;

  const value = inDisc(kind, x, q, gap ? Math.max(-gap.top, 0) : 0, root).withBits(bits);
  if (Math.max(x.radiusTop, q.radiusTop) < -16 && value.isKnown) return value;
  const bound = ComplexBall.exact(0, bits).withError(
    log2Bound(x, q),
    x.isReal && q.isReal && (!kind.a || q.re.sign > 0),
  );
  return value.top <= bound.top ? value : bound;
}

function inDisc(kind: Characteristic, x: ComplexBall, q: ComplexBall, gapBits: number, root: Branch): ComplexBall {
  const bits = q.bits + GUARD_BITS;
  const fourthRoot = (w: ComplexBall, branch: Branch): ComplexBall => sqrt(branch(w.withBits(bits)));
  const log2Q = log2Above(q);
  const log2Ratio = log2Q + 2 * Math.LOG2E * 2 ** log2Above(x.im);
  const log2Limit = bits > REAL_INVERSION_BITS && x.isReal && q.isReal ? REAL_LOG2_NOME : SERIES_LOG2_NOME;
  if (log2Q < log2Limit && log2Ratio < -2 * SERIES_QUASI_PERIODS * log2Q) {
    const sum = thetaSeries(kind, x.withBits(bits), q.withBits(bits), log2Ratio);
    return kind.a ? sum.mul(fourthRoot(q, root)) : sum;
  }
  if (q.mayBeZero || Math.max(x.radiusTop, q.radiusTop) > 0) return ComplexBall.unknown(bits);
  if (q.re.lead < 0) {
    // −q exchanges θ₃ and θ₄, and changes only q^(1/4) in the others.
    const value = inDisc({ a: kind.a, b: kind.a ? kind.b : 1 - kind.b }, x, q.neg(), gapBits, sqrt);
    return kind.a ? value.mul(fourthRoot(q, root).div(fourthRoot(q.neg(), sqrt))) : value;
  }
  if (!q.isReal && gapBits > MAX_COMPLEX_GAP_BITS) {
    throw workLimit('a complex nome up to 1e-1000 from the unit circle; use a smaller one');
  }
  // The exponents reach (Im x)² / gap, and move by their own size times the error of q over the gap.
  const guarded = bits + (q.isReal ? 2 : 3) * gapBits + 2 * Math.max(x.im.top, 0) + GUARD_BITS;
  return thetaByModularGroup(kind, x.withBits(guarded), q.withBits(guarded), bits);
}

/** With t = −ln|q| and y = |Im x|, the terms e^(2ky − tk²) add up to less than their peak plus their integral. */
function log2Bound(x: ComplexBall, q: ComplexBall): number {
  const t = -log2Above(q) * Math.LN2;
  if (!(t > 0) || log2Below(x.im) > 20) return Infinity;
  return (Math.LOG2E * 4 ** log2Above(x.im)) / t + Math.log2(1 + Math.sqrt(Math.PI / t)) + 1;
}

export function thetaDomain(index: ComplexBall, _: ComplexBall, q: ComplexBall): Domain {
  const kind = characteristicOf(index);
  if (!kind || !(log2Above(q) < 0 || gapToCircle(q).sign > 0)) return POLE;
  return [ANALYTIC, ANALYTIC, kind.a ? sqrtDomain(q) : ANALYTIC];
}

/** For a negative q in θ₁ and θ₂. */
export function continueTheta(_: ComplexBall, __: ComplexBall, along: ComplexBall): Branch | undefined {
  if (!along.isReal || along.re.sign >= 0) return undefined;
  return (index, x, q) =>
    q.re.sign < 0 && log2Above(q) < 0 ? jacobiTheta(index, x, q, rootAlong(along)) : ComplexBall.unknown(q.bits);
}
