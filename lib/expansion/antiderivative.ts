// Integrals of terms over ln x, from a cut on. A term is the derivative of a similar one, up to smaller terms; these are
// integrated in turn until they end or are negligible. That is integration by parts, for any phase.
import type { Ball } from '../ball/ball';
import { log2Above, log2Below, log2Sum } from '../ball/bounds';
import { ComplexBall } from '../ball/complex';
import { exp } from '../elementary/exp';
import { ln } from '../elementary/log';
import { integerPower } from '../elementary/power';
import { expIntegralE } from '../special/incompleteGamma';
import { plus } from './bound';
import { merged, type Monomial, type Term } from './monomial';
import { byGrowth, log2First, log2Integral } from './size';

/** A sum that is being gathered, with a bound on what was left out. */
export class Total {
  log2Error = -Infinity;

  constructor(
    public value: ComplexBall,
    /** A part below this is left out. */
    readonly log2Negligible: number,
  ) {}

  /** Whether a part with this bound is negligible; if so it is now in the error. */
  omits(log2Bound: number): boolean {
    if (!(log2Bound <= this.log2Negligible)) return false;
    this.log2Error = log2Sum(this.log2Error, log2Bound);
    return true;
  }
}

/** The values of monomials at a point. */
export class Place {
  private readonly values = new Map<Monomial, ComplexBall>();
  private readonly bases: ComplexBall[];

  /** At most log₂ x. */
  readonly log2Start: number;

  constructor(x: Ball) {
    this.log2Start = log2Below(x);
    this.bases = [new ComplexBall(x)];
  }

  /** x, ln x, ln ln x, … */
  base(level: number): ComplexBall {
    return (this.bases[level] ??= ln(this.base(level - 1)));
  }

  valueOf(m: Monomial): ComplexBall {
    let value = this.values.get(m);
    if (value) return value;
    value = ComplexBall.exact(1, this.base(0).bits);
    let exponent = ComplexBall.exact(0, value.bits);
    for (const { coefficient, monomial } of m.phase)
      exponent = exponent.add(this.valueOf(monomial).mul(coefficient.ball));
    for (const [level, { ball }] of m.powers.entries()) {
      if (ball.isZero) continue;
      if (ball.isInteger && ball.top < 30) value = value.mul(integerPower(this.base(level), ball.re.approximate()));
      else exponent = exponent.add(this.base(level + 1).mul(ball));
    }
    this.values.set(m, (value = exponent.isZero ? value : value.mul(exp(exponent))));
    return value;
  }
}

/** The derivative of ln m with respect to ln x, its largest term first. */
export function rateOf(m: Monomial): Term[] {
  if (m.logarithmicDerivative) return m.logarithmicDerivative;
  const { one, basis } = m.stretch;
  const divisors = [one, basis[1], basis[1].times(basis[2])];
  const ofPhase = m.phase.flatMap((term) =>
    rateOf(term.monomial).map(({ coefficient, monomial }) => ({
      coefficient: coefficient.mul(term.coefficient),
      monomial: monomial.times(term.monomial),
    })),
  );
  const ofPowers = m.powers.map((coefficient, level) => ({ coefficient, monomial: one.over(divisors[level]) }));
  const rate = merged([...ofPhase, ...ofPowers]).sort((a, b) => byGrowth(a.monomial, b.monomial));
  return (m.logarithmicDerivative = rate);
}

/** The monomial whose derivative begins with a multiple of m. The integral of m is finite just if that tends to zero. */
export function primitiveOf(m: Monomial): Monomial | undefined {
  const { one, basis } = m.stretch;
  const guesses = [rateOf(m)[0]?.monomial ?? one, one.over(basis[1]), one.over(basis[1].times(basis[2]))];
  for (const guess of guesses) {
    const primitive = m.over(guess);
    const [first, ...others] = rateOf(primitive);
    if (first?.monomial !== guess) continue;
    const leads = !first.coefficient.ball.mayBeZero && others.every(({ monomial }) => monomial.over(guess).growth < 0);
    return leads ? primitive : undefined;
  }
  return undefined;
}

/** Whether integration by parts ends, as it does for xᵃ times a whole power of ln x. */
export function partsEnd({ phase, powers }: Monomial): boolean {
  return phase.length === 0 && powers[2].ball.isZero && (powers[1].toInteger() ?? -1n) >= 0n;
}

/** ∫ yᵖ⁻¹ e^(cy) dy from y on is yᵖ E₁₋ₚ(−cy). That covers xᵃ exp(c xᵇ), and xᵃ lnᵐ x, where the parts do not end. */
function byExponentialIntegral(m: Monomial, cut: Place, bits: number): ComplexBall | undefined {
  const { phase, powers, stretch } = m;
  const [a, logs, inner] = powers;
  const isPower = ({ phase, powers }: Monomial): boolean =>
    phase.length === 0 && powers[1].ball.isZero && powers[2].ball.isZero;
  const isOfPhase = phase.length === 1 && isPower(phase[0].monomial) && logs.ball.isZero;
  const isOfLogarithm = phase.length === 0 && !a.ball.mayBeZero && (logs.toInteger() ?? -1n) < 0n;
  if (!inner.ball.isZero || !(isOfPhase || isOfLogarithm)) return undefined;
  const [y, c] = isOfPhase ? [phase[0].monomial, phase[0].coefficient] : [stretch.basis[1], a];
  // The parts of a large argument reach the precision, at less cost.
  if (log2Above(c.ball) + log2First(y, cut.log2Start) > Math.log2(bits)) return undefined;
  const degree = isOfPhase ? y.powers[0] : stretch.scalar(1);
  const p = isOfPhase ? a.div(degree) : logs.add(1);
  const order = p.neg().add(1).sharp;
  const integral = expIntegralE(order, cut.valueOf(y).mul(c.ball).neg());
  return integral.mul(cut.valueOf(y.pow(p))).div(degree.ball);
}

/** Adds the integral of the terms to the total. It is false if the cut is too near for the parts to become small. */
export function addIntegral(terms: readonly Term[], cut: Place, total: Total): boolean {
  const { log2Start } = cut;
  const open = new Map(terms.map(({ monomial, coefficient }) => [monomial, coefficient.ball]));
  while (open.size > 0) {
    const m = [...open.keys()].reduce((a, b) => (byGrowth(a, b) > 0 ? b : a));
    const coefficient = open.get(m) as ComplexBall;
    open.delete(m);
    const { bits, work } = m.stretch.settings;
    work.spend(5 + open.size / 8);
    const log2Size = log2Above(coefficient);
    if (coefficient.isZero || total.omits(plus(log2Size, log2Integral(m, log2Start)))) continue;
    const whole = byExponentialIntegral(m, cut, bits);
    if (whole) {
      total.value = total.value.add(whole.mul(coefficient));
      continue;
    }
    const primitive = primitiveOf(m);
    if (!primitive) return false;
    const [first, ...others] = rateOf(primitive);
    const factor = coefficient.div(first.coefficient.ball).neg();
    total.value = total.value.add(cut.valueOf(primitive).mul(factor));
    for (const other of others) {
      const [monomial, part] = [primitive.times(other.monomial), factor.mul(other.coefficient.ball)];
      const shrinks = log2Above(part) + log2First(monomial.over(m), log2Start) < log2Size - 1 / 16;
      if (!shrinks && !partsEnd(m)) return false;
      open.set(monomial, open.get(monomial)?.add(part) ?? part);
    }
  }
  return true;
}
