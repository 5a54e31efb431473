// Bounds on the modulus of a monomial over x ≥ x₀ ≥ 4, and on its integral, in doubles.
import type { Ball } from '../ball/ball';
import { log2Above, log2Below } from '../ball/bounds';
import type { Monomial, Rates } from './monomial';

/** Each part of a sum is pushed up by this share of its size, which is far more than doubles lose. */
const MARGIN = 2 ** -36;
const HUGE = 2 ** 500;

function above(x: Ball): number {
  if (x.isZero) return 0;
  return x.sign < 0 ? -Math.min(2 ** log2Below(x), HUGE) : Math.max(2 ** log2Above(x), 1 / HUGE);
}

function ratesOf(m: Monomial): Rates {
  let { rates } = m;
  if (!rates) {
    const phase = m.phase.filter(({ coefficient }) => !coefficient.ball.re.isZero);
    rates = {
      phase: phase.map(({ coefficient, monomial }) => [above(coefficient.ball.re), monomial] as const),
      powers: m.powers.map(({ ball }) => above(ball.re)),
      log2Most: undefined,
      log2First: undefined,
      isIntegrable: undefined,
    };
    m.rates = rates;
  }
  return rates;
}

function sumAbove(...parts: number[]): number {
  let sum = 0;
  for (const x of parts) sum += x * (x > 0 ? 1 + MARGIN : 1 - MARGIN);
  return Number.isNaN(sum) ? Infinity : sum;
}

/** ln x₀, ln ln x₀ and ln ln ln x₀, which the three powers multiply in the logarithm of a monomial. */
function logarithmsAt(log2Start: number): number[] {
  const first = log2Start * Math.LN2;
  return [first, Math.log(first), Math.log(Math.log(first))];
}

/** An upper bound on ln|m|, where the powers may be others than its own. */
function lnMost(m: Monomial, log2Start: number, powers = ratesOf(m).powers): number {
  const starts = logarithmsAt(log2Start);
  const rates = [...powers];
  let constant = MARGIN;
  // A logarithm lies below its tangent at any point: ln y ≤ ln w − 1 + y/w. So its rate passes to the level above.
  for (const level of [2, 1]) {
    const [rate, outer] = [rates[level], rates[level - 1]];
    if (rate <= 0) constant = sumAbove(constant, rate * starts[level]);
    else {
      const peak = outer < 0 && (level === 1 || rates[0] === 0) ? (1.001 * rate) / -outer : 0;
      const touch = Math.max(starts[level - 1], peak);
      constant = sumAbove(constant, rate * Math.log(touch), -rate);
      rates[level - 1] = sumAbove(outer, rate / touch);
    }
  }
  const { phase } = ratesOf(m);
  if (phase.length === 0) return rates[0] <= 0 ? sumAbove(constant, rates[0] * starts[0]) : Infinity;
  // Each part that rises is at most a multiple of the first, which must outweigh them all.
  const { one, basis } = m.stretch;
  const least = (g: Monomial): number => Math.min(Math.exp(-lnMost(one.over(g), log2Start)), HUGE);
  const [[leading, first], ...others] = phase;
  let net = leading;
  for (const [rate, g] of [...others, [rates[0], basis[1]] as const]) {
    if (rate < 0) constant = sumAbove(constant, rate * least(g));
    else if (rate > 0) net = sumAbove(net, rate * Math.max(Math.exp(lnMost(g.over(first), log2Start)), 1 / HUGE));
  }
  return net < 0 ? sumAbove(constant, net * least(first)) : Infinity;
}

/** An upper bound on log₂|m| for x ≥ 2^log2Start, which is by default the whole stretch. */
export function log2Most(m: Monomial, log2Start?: number): number {
  if (log2Start !== undefined) return sumAbove(lnMost(m, log2Start) * Math.LOG2E);
  return (ratesOf(m).log2Most ??= log2Most(m, m.stretch.settings.log2Start));
}

/** About log₂|m| at x = 2^log2Start, for choosing terms. */
export function log2First(m: Monomial, log2Start?: number): number {
  const rates = ratesOf(m);
  if (log2Start === undefined) return (rates.log2First ??= log2First(m, m.stretch.settings.log2Start));
  const starts = logarithmsAt(log2Start);
  let sum = rates.powers[0] * starts[0] + rates.powers[1] * starts[1] + rates.powers[2] * starts[2];
  for (const [rate, g] of rates.phase) sum += rate * Math.min(2 ** log2First(g, log2Start), HUGE);
  return sum * Math.LOG2E;
}

/**
 * An upper bound on log₂ ∫|m| d(ln x) from x₀ = 2^log2Start on: what is left of m beside x^−ε or (ln x)^(−1−ε) is
 * bounded. With a factor 1 + ε/x₀ for the first term, it also bounds Σ |m(k)| / k.
 */
export function log2Integral(m: Monomial, log2Start: number): number {
  const { phase, powers } = ratesOf(m);
  const [a, logs, inner] = powers;
  const [lnStart, lnLnStart] = logarithmsAt(log2Start);
  const bound = (rest: number[], epsilon: number, start: number): number =>
    sumAbove(
      sumAbove(lnMost(m, log2Start, rest), -epsilon * start, Math.log(1 / epsilon + 2 ** -log2Start), MARGIN) *
        Math.LOG2E,
    );
  if (phase.length > 0) return bound([sumAbove(a, 1), logs, inner], 1, lnStart);
  if (a < 0)
    return logs > 0 || inner > 0 ? bound([a / 2, logs, inner], -a / 2, lnStart) : bound([0, logs, inner], -a, lnStart);
  const excess = sumAbove(logs, 1);
  return a === 0 && excess < 0 ? bound([0, excess / 2, inner], -excess / 2, lnLnStart) : Infinity;
}

/** Whether ∫|m| d(ln x) is shown to be finite. */
export function isIntegrable(m: Monomial): boolean {
  const rates = ratesOf(m);
  return (rates.isIntegrable ??= rates.phase.length > 0 ? m.growth < 0 : log2Integral(m, 2) < Infinity);
}

/** Negative if `a` outgrows `b`. It orders terms, and no bound rests on it. */
export function byGrowth(a: Monomial, b: Monomial): number {
  const [first, second] = [ratesOf(a), ratesOf(b)];
  if (first.phase.length > 0 || second.phase.length > 0) return b.modulus.over(a.modulus).growth || 0;
  for (let level = 0; level < 3; level++) {
    const difference = second.powers[level] - first.powers[level];
    if (Math.abs(difference) > MARGIN * Math.abs(first.powers[level])) return difference;
  }
  return 0;
}
