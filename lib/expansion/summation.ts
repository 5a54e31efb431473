// Sums of terms e^(λx) g(x) over the integers, by Euler and Maclaurin's formula with a frequency.
//
// With b(w) = 1/(1 − eʷ) + 1/w = Σ bⱼ (w − λ)ʲ, let F(x) = ∫ₓ^∞ e^(λy) g(y) dy + e^(λx) Σ bⱼ g⁽ʲ⁾(x) over j < J. By
// Taylor's theorem at x, F(x) − F(x + 1) is the term at x, up to ∫₀¹ K(s) e^(λx) g⁽ᴶ⁾(x + s) ds, where
//
//   |K| ≤ e^|Re λ| (1/J! + Σ |bⱼ| / (J − 1 − j)!).
//
// The same holds with neither the integral nor 1/w (Boole's formula), which serves where λ is far from that pole.
//
// All this is linear in g, so each term of a derivative is left out as soon as its own part of the error is negligible.
import { bernoulli } from '../../constants/bernoulli';
import { Ball } from '../ball/ball';
import { log2Above, log2Below, log2Sum } from '../ball/bounds';
import { ComplexBall } from '../ball/complex';
import { convolution, dot } from '../ball/dot';
import { exp } from '../elementary/exp';
import { exactFactorial } from '../integer/factorial';
import { addIntegral, type Place, rateOf, type Total } from './antiderivative';
import { plus } from './bound';
import type { Monomial, Term } from './monomial';
import type { Scalar } from './scalar';
import { log2Integral } from './size';

/** |λ| is below this, so that b is analytic, and below 2.5, within 2 of λ. */
const MAX_FREQUENCY = 3.4;
/** From this |λ| on, the pole at zero is at least half as far as the next one. */
const FAST_FREQUENCY = 2.1;
const MAX_EXTRA_BITS = 50_000;

/** λ, if the rest of the phase is slower than x and λ is small enough. */
export function frequencyOf(m: Monomial): Scalar | undefined {
  const { basis, zero } = m.stretch;
  const [first] = m.phase;
  if (first?.monomial !== basis[0]) return !first || first.monomial.over(basis[0]).growth < 0 ? zero : undefined;
  const { ball } = first.coefficient;
  return !ball.mayBeZero && 2 ** log2Above(ball) < MAX_FREQUENCY && log2Above(ball.re) < 0
    ? first.coefficient
    : undefined;
}

function isFast(frequency: Scalar): boolean {
  return frequency.ball.approximateModulus() > FAST_FREQUENCY;
}

type Weights = (j: number) => ComplexBall;

/**
 * The Taylor coefficients of 1/(1 − eʷ) in turn, from eʷ. That is 1/2 + t, with t′ = t² − 1/4; so for an alternating
 * series every other one is exactly zero.
 */
function plainWeights(ratio: ComplexBall): Weights {
  const t = [ratio.neg().add(1).inv().sub(0.5)];
  return (j) => {
    if (j === 0) return t[0].add(0.5);
    const pairs = j > 1 ? convolution(t, t, j - 1, 0, (j >> 1) - 1).scale(1) : ComplexBall.exact(-0.25, ratio.bits);
    return (t[j] = (j % 2 === 1 ? pairs.add(t[j >> 1].square()) : pairs).div(j));
  };
}

/**
 * b₀, b₁, … in turn, up to the index `most`. Adding 1/w loses a factor |λ|ʲ, and more bits must make up for it where the
 * derivatives at the cut, about j!/xʲ, do not.
 */
function weightsWithoutPole(frequency: ComplexBall, most: number, log2Cut: number): Weights {
  const { bits } = frequency;
  if (frequency.isZero) {
    return (j) => {
      if (j % 2 === 0) return ComplexBall.exact(j === 0 ? 0.5 : 0, bits);
      const { top, bottom } = bernoulli(j + 1);
      return new ComplexBall(Ball.exact(-top, bits).div(Ball.exact(bottom * exactFactorial(j + 1), bits)));
    };
  }
  const loss = -log2Below(frequency);
  const extra = Math.min(
    MAX_EXTRA_BITS,
    Math.ceil(Math.max(0, loss) + most * Math.max(0, Math.log2(most) + loss - log2Cut)),
  );
  const centre = frequency.midpoint().withBits(bits + extra);
  const plain = plainWeights(exp(centre));
  let pole = centre.inv();
  return (j) => {
    if (j > 0) pole = pole.div(centre).neg();
    // By Cauchy's estimate |bⱼ| < 2.5/2ʲ on all of the ball, and bⱼ′ = (j + 1) bⱼ₊₁.
    const drift = frequency.radiusTop + 1 + Math.ceil(Math.log2(j + 1)) - j;
    return plain(j).add(pole).withBits(bits).withError(drift, frequency.isReal);
  };
}

/** What the corrections need of one monomial of g, many times over. */
interface AtCut {
  readonly value: ComplexBall;
  readonly derivative: readonly Term[];
  /** log₂ of a bound on the sum of its products with |e^(λx)|, from the cut on. */
  readonly log2Beyond: number;
}

/** Adds e^(λx) Σ bⱼ g⁽ʲ⁾(x) for integrands of one frequency. */
function addCorrections(integrands: readonly Term[], frequency: Scalar, cut: Place, total: Total): boolean {
  const { stretch } = integrands[0].monomial;
  const { basis, settings, zero } = stretch;
  const [x] = basis;
  const wave = stretch.monomial([{ coefficient: frequency, monomial: x }], [zero, zero, zero]);
  const known = new Map<Monomial, AtCut>();
  const atCut = (m: Monomial): AtCut => {
    let found = known.get(m);
    if (!found) {
      const derivative = rateOf(m).map((rate) => ({ ...rate, monomial: m.times(rate.monomial).over(x) }));
      const log2Beyond = log2Integral(m.times(wave.modulus).times(x), cut.log2Start);
      known.set(m, (found = { value: cut.valueOf(m), derivative, log2Beyond }));
    }
    return found;
  };
  const most = Math.ceil(settings.bits / 2);
  const weightAt = isFast(frequency)
    ? plainWeights(frequency.exp().sharp.withBits(settings.bits))
    : weightsWithoutPole(frequency.ball.withBits(settings.bits), most, cut.log2Start);
  const [log2Weights, log2Factorials] = [[] as number[], [0]];
  let sum = ComplexBall.exact(0, settings.bits);
  let g = new Map(integrands.map(({ monomial, coefficient }) => [monomial.over(wave).over(x), coefficient.ball]));
  for (let j = 0; g.size > 0; j++) {
    if (j > most) return false;
    settings.work.spend(g.size + j / 8);
    const weight = weightAt(j);
    if (!weight.isZero) {
      const values = Array.from(g.keys(), (m) => atCut(m).value);
      sum = sum.add(dot([...g.values()], values).mul(weight));
    }
    log2Weights.push(log2Above(weight));
    log2Factorials.push(log2Factorials[j] + Math.log2(j + 1));
    // One factor e^|Re λ| is the kernel's, and one turns e^(λx) into e^(λ(x + s)). The rest covers the doubles.
    const log2Kernel =
      3 + log2Weights.reduce((all, size, i) => log2Sum(all, size - log2Factorials[j - i]), -log2Factorials[j + 1]);
    const next = new Map<Monomial, ComplexBall>();
    g.forEach((coefficient, m) => {
      for (const term of atCut(m).derivative) {
        const part = coefficient.mul(term.coefficient.ball);
        next.set(term.monomial, next.get(term.monomial)?.add(part) ?? part);
      }
    });
    next.forEach((coefficient, m) => {
      if (coefficient.isZero || total.omits(plus(plus(log2Above(coefficient), log2Kernel), atCut(m).log2Beyond))) {
        next.delete(m);
      }
    });
    g = next;
  }
  total.value = total.value.add(sum.mul(cut.valueOf(wave)));
  return true;
}

/** Adds the sum of terms that have a frequency, each over x. It is false if the cut is too near. */
export function addSum(integrands: readonly Term[], cut: Place, total: Total): boolean {
  const groups: { frequency: Scalar; terms: Term[] }[] = [];
  for (const term of integrands) {
    const frequency = frequencyOf(term.monomial) as Scalar;
    const group = groups.find((other) => other.frequency.equals(frequency));
    if (group) group.terms.push(term);
    else groups.push({ frequency, terms: [term] });
  }
  const slow = groups.flatMap(({ frequency, terms }) => (isFast(frequency) ? [] : terms));
  return (
    addIntegral(slow, cut, total) &&
    groups.every(({ frequency, terms }) => addCorrections(terms, frequency, cut, total))
  );
}
