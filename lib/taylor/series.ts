// Lazy power series. One may be defined by a differential equation in itself, and n coefficients cost O(n²) products.
import { ComplexBall, type Operand } from '../ball/complex';
import { dot } from '../ball/dot';
import { minus, over, plus, times } from '../ball/rational';
import { ANALYTIC } from '../ball/regularity';
import { lnDomain } from '../elementary/domains';
import { exp } from '../elementary/exp';
import { sinhCosh } from '../elementary/hyperbolic';
import { ln } from '../elementary/log';
import { integerPower, pow } from '../elementary/power';
import { modulus, sqrt } from '../elementary/sqrt';
import { sinCos } from '../elementary/trigonometric';
import { Coefficients, COMPLEX_VALUED, HOLOMORPHIC, type Kind, kindOf, REAL, type Rule } from './coefficients';
import { productRule, quotientRule, squareRule } from './products';

export { COMPLEX_VALUED, HOLOMORPHIC, type Kind, kindOf, REAL };

export type SeriesOperand = PowerSeries | Operand;

/** The powers that a composition keeps. It is about the best count for some hundreds of coefficients. */
const BLOCK = 16;

/**
 * Encloses the Taylor coefficients f⁽ᵏ⁾(x) / k! at every point x of a box. Where f may not be analytic, all from the
 * first on are unknown, though the constant term may still enclose f. Only a budget refuses.
 */
export class PowerSeries extends Coefficients {
  /** Constant, unless its first coefficient is unknown. Which of the two may not be known yet. */
  isStep = false;
  /**
   * 1 / this, for a power that is not zero. The recurrence for a quotient lets radii grow as if no terms of the divisor
   * cancelled, which is the worse the higher the power. A product with the opposite power costs the same, and does not.
   */
  reciprocal: (() => PowerSeries) | undefined;

  constructor(
    rule: Rule,
    kind: Kind,
    degree = Infinity,
    /** At a pole the coefficients are unknown, but arithmetic may yet cancel it: the series is numerator / t^order. */
    readonly pole?: { readonly numerator: PowerSeries; readonly order: number },
  ) {
    super(rule, kind, degree);
  }

  static polynomial(coefficients: readonly ComplexBall[], kind = kindOf(...coefficients)): PowerSeries {
    if (!coefficients[0].isKnown) return PowerSeries.notAnalytic(coefficients[0]);
    return new PowerSeries((k) => coefficients[k], kind, coefficients.length - 1);
  }

  static constant(value: ComplexBall): PowerSeries {
    return PowerSeries.polynomial([value]);
  }

  /** at + t, for a real t if `at` is real. */
  static variable(at: ComplexBall, kind: Kind = at.isReal ? REAL : HOLOMORPHIC): PowerSeries {
    return PowerSeries.polynomial([at, ComplexBall.exact(1, at.bits)], kind);
  }

  /** A function of which only the values are known, if those. */
  static notAnalytic(value: ComplexBall): PowerSeries {
    return new PowerSeries((k) => (k === 0 ? value : ComplexBall.unknown(value.bits)), kindOf(value));
  }

  /** The solution of y′ = slopes(y) with y(0) = `values`. If it is said to be REAL and the slopes are not, it is unknown. */
  static solution(
    values: readonly ComplexBall[],
    slopes: (y: PowerSeries[]) => readonly PowerSeries[],
    kind: Kind,
  ): PowerSeries[] {
    let derivatives: readonly PowerSeries[] = [];
    const y = values.map((value, i) => {
      const rule = (k: number): ComplexBall => {
        if (k === 0) return value;
        if (!(derivatives[i]?.kind <= kind)) return ComplexBall.unknown(value.bits);
        return over(derivatives[i].at(k - 1), ComplexBall.exact(k, 0));
      };
      return new PowerSeries(rule, kind);
    });
    derivatives = slopes(y);
    return y;
  }

  /** The same function, with a better enclosure of its value. */
  withValue(value: ComplexBall): PowerSeries {
    return new PowerSeries((k) => (k === 0 ? value : this.at(k)), this.kind, this.degree);
  }

  /** For a linear map of the coefficients. */
  map(f: (coefficient: ComplexBall) => ComplexBall, kind = this.kind): PowerSeries {
    if (this.pole) return this.pole.numerator.map(f, kind).overPower(this.pole.order);
    return new PowerSeries((k) => f(this.at(k)), kind, this.degree);
  }

  neg(): PowerSeries {
    return this.map((c) => c.neg());
  }

  add(operand: SeriesOperand): PowerSeries {
    return this.termwise(this.lift(operand), plus);
  }

  sub(operand: SeriesOperand): PowerSeries {
    return this.termwise(this.lift(operand), minus);
  }

  mul(operand: SeriesOperand): PowerSeries {
    const other = this.lift(operand);
    if (this.pole || other.pole) return this.numerator.mul(other.numerator).overPower(this.poleOrder + other.poleOrder);
    return new PowerSeries(productRule(this, other), kindOf(this, other), this.degree + other.degree);
  }

  square(): PowerSeries {
    if (this.pole) return this.mul(this);
    return new PowerSeries(squareRule(this), this.kind, 2 * this.degree);
  }

  /**
   * Exact zeros at the start of the divisor give a pole, unless the dividend has as many. That cannot happen on a box: a
   * divisor that is zero all over it has no coefficient that is not.
   */
  div(operand: SeriesOperand): PowerSeries {
    const other = this.lift(operand);
    if (this.pole || other.pole) return this.numerator.div(other.numerator).overPower(this.poleOrder - other.poleOrder);
    if (other.value.isZero) {
      const zeros = other.leadingZeros();
      return other.at(zeros).mayBeZero ? this.unknown() : this.div(other.overPower(zeros)).overPower(zeros);
    }
    if (other.reciprocal) return this.mul(other.reciprocal());
    const degree = other.degree === 0 && !other.value.mayBeZero ? this.degree : Infinity;
    return new PowerSeries(quotientRule(this, other), kindOf(this, other), degree);
  }

  inv(): PowerSeries {
    return this.reciprocal?.() ?? this.lift(1).div(this);
  }

  /** For a safe integer n. */
  integerPower(n: number): PowerSeries {
    if (n < 0) return this.integerPower(-n).inv();
    if (n === 0) return this.mul(0).add(1);
    if (n === 1) return this;
    const product = n % 2 === 0 ? this.integerPower(n / 2).square() : this.integerPower(n - 1).mul(this);
    const power = n > 2 && this.value.isWide ? product.withValue(integerPower(this.value, n)) : product;
    return this.reciprocal ? power.withReciprocal(() => this.inv().integerPower(n)) : power;
  }

  derivative(): PowerSeries {
    const rule = (k: number): ComplexBall => times(this.at(k + 1), ComplexBall.exact(k + 1, 0));
    return new PowerSeries(rule, this.kind, Math.max(0, this.degree - 1));
  }

  /** The antiderivative with this constant term. */
  integral(value: ComplexBall): PowerSeries {
    const rule = (k: number): ComplexBall => (k === 0 ? value : over(this.at(k - 1), ComplexBall.exact(k, 0)));
    return new PowerSeries(rule, kindOf(this, value), this.degree + 1);
  }

  /** f(this), from the value of f and the series of f′(this). */
  chain(value: ComplexBall, slope: PowerSeries): PowerSeries {
    return slope.mul(this.derivative()).integral(value);
  }

  /** f(this) for each f of a system f′ = slopes(f) with these values. */
  solve(
    values: ComplexBall[],
    slopes: (f: PowerSeries[]) => PowerSeries[],
    kind = kindOf(this, ...values),
  ): PowerSeries[] {
    const speed = this.derivative();
    let rates: PowerSeries[] = [];
    const solution = PowerSeries.solution(values, (f) => (rates = slopes(f).map((slope) => slope.mul(speed))), kind);
    return kindOf(...rates) > kind ? this.solve(values, slopes, kindOf(...rates)) : solution;
  }

  /** f(this), from the value of f and its later coefficients there. They must be real if the value is. */
  compose(value: ComplexBall, coefficient: (k: number) => ComplexBall): PowerSeries {
    return this.substitutedIn(new PowerSeries((k) => (k === 0 ? value : coefficient(k)), kindOf(value)));
  }

  /**
   * f(this), from the series of f about this one's value. With u = this − value, it is Horner's rule in u^BLOCK on blocks
   * of f's terms (Paterson and Stockmeyer). Unless this is linear, n coefficients cost n² (BLOCK / 2 + n / 6 BLOCK).
   */
  substitutedIn(f: PowerSeries): PowerSeries {
    const kind = Math.max(this.kind, f.isReal ? REAL : COMPLEX_VALUED) as Kind;
    // uʲ is tʲ · power(j), so that no coefficient beyond the k-th is asked for.
    const powers = [new PowerSeries((k) => this.at(k + 1), this.kind, Math.max(0, this.degree - 1))];
    const power = (j: number): PowerSeries => (powers[j - 1] ??= power(j - 1).mul(powers[0]));
    if (this.degree === 1)
      return new PowerSeries((k) => (k === 0 ? f.value : times(f.at(k), power(k).value)), kind, f.degree);
    /** Σ f[first + j] uʲ */
    const tail = (first: number): PowerSeries => {
      let rest: PowerSeries | undefined;
      const rule = (k: number): ComplexBall => {
        if (k === 0) return f.at(first);
        const last = Math.min(k, Math.max(1, f.degree - first));
        const length = Math.min(last, BLOCK - 1);
        const sum = dot(
          Array.from({ length }, (_, j) => f.at(first + j + 1)),
          Array.from({ length }, (_, j) => power(j + 1).at(k - j - 1)),
        );
        return last < BLOCK ? sum : plus(sum, (rest ??= power(BLOCK).mul(tail(first + BLOCK))).at(k - BLOCK));
      };
      return new PowerSeries(rule, kind);
    };
    return tail(0);
  }

  exp(value = exp(this.value)): PowerSeries {
    return this.solve([value], (y) => y)[0];
  }

  sinCos(): PowerSeries[] {
    return this.solve(sinCos(this.value), ([sin, cos]) => [cos, sin.neg()]);
  }

  sinhCosh(): PowerSeries[] {
    return this.solve(sinhCosh(this.value), ([sinh, cosh]) => [cosh, sinh]);
  }

  ln(): PowerSeries {
    return this.isOnOneBranch ? this.lnWith(ln(this.value)) : this.unknown();
  }

  /** The branch of the logarithm that has this value. */
  lnWith(value: ComplexBall): PowerSeries {
    return this.derivative().div(this).integral(value);
  }

  sqrt(): PowerSeries {
    const value = sqrt(this.value);
    return this.isOnOneBranch ? this.powerWith(value, 0.5) : PowerSeries.notAnalytic(value);
  }

  /** The principal power. */
  pow(operand: SeriesOperand): PowerSeries {
    const exponent = this.lift(operand);
    const { value } = exponent;
    if (exponent.degree === 0 && value.isInteger && value.top < 50) return this.integerPower(value.re.approximate());
    if (!this.isOnOneBranch || !value.isKnown) return this.unknown();
    const power = pow(this.value, value);
    return exponent.degree === 0 ? this.powerWith(power, value) : this.ln().mul(exponent).exp(power);
  }

  /** The branch of the power p / q that has this value, for constants p and q: by q x y′ = p x′ y. */
  powerWith(value: ComplexBall, p: SeriesOperand, q: SeriesOperand = 1): PowerSeries {
    if (this.value.mayBeZero) return PowerSeries.notAnalytic(value);
    const power = (start: ComplexBall, exponent: PowerSeries): PowerSeries => {
      const rate = this.derivative().mul(exponent);
      return PowerSeries.solution([start], ([y]) => [y.mul(rate).div(this)], kindOf(rate, start))[0];
    };
    const exponent = this.lift(p).div(q);
    const result = power(value, exponent);
    if (value.mayBeZero) return result;
    return result.withReciprocal(() => power(over(ComplexBall.exact(1, value.bits), value), exponent.neg()));
  }

  conj(): PowerSeries {
    return this.alongReals((c) => c.conj(), this.kind);
  }

  realPart(): PowerSeries {
    return this.alongReals((c) => c.realPart(), REAL);
  }

  imaginaryPart(): PowerSeries {
    return this.alongReals((c) => c.divI().realPart(), REAL);
  }

  /** The square of the modulus. */
  norm(): PowerSeries {
    return this.isReal ? this.square() : this.realPart().square().add(this.imaginaryPart().square());
  }

  abs(): PowerSeries {
    const { value } = this;
    if (this.isReal && !value.mayBeZero) return value.re.sign > 0 ? this : this.neg();
    return this.norm().powerWith(new ComplexBall(modulus(value)), 0.5);
  }

  /** This, with unknown coefficients where another has them. */
  whereAnalytic(...others: PowerSeries[]): PowerSeries {
    if (this.pole) return this.pole.numerator.whereAnalytic(...others).overPower(this.pole.order);
    const rule = (k: number): ComplexBall =>
      k === 0 || others.every((x) => x.at(k).isKnown) ? this.at(k) : ComplexBall.unknown(this.bits);
    const series = new PowerSeries(rule, this.kind, Math.max(this.degree, ...others.map((x) => x.degree)));
    series.isStep = series.degree > 0 && (this.isStep || this.degree === 0);
    return series;
  }

  /** this / t^order, for an order of either sign. */
  overPower(order: number): PowerSeries {
    if (this.pole) return this.pole.numerator.overPower(order + this.pole.order);
    if (order === 0) return this;
    const zeros = order < 0 ? order : this.leadingZeros(order);
    const rule = (k: number): ComplexBall => (k + zeros < 0 ? this.value.mul(0) : this.at(k + zeros));
    const numerator = new PowerSeries(rule, this.kind, Math.max(0, this.degree - zeros));
    if (zeros === order) return numerator;
    return new PowerSeries(() => ComplexBall.unknown(this.bits), this.kind, Infinity, {
      numerator,
      order: order - zeros,
    });
  }

  unknown(): PowerSeries {
    return PowerSeries.notAnalytic(ComplexBall.unknown(this.bits));
  }

  private withReciprocal(compute: () => PowerSeries): this {
    let reciprocal: PowerSeries | undefined;
    this.reciprocal = () => (reciprocal ??= compute());
    return this;
  }

  private get numerator(): PowerSeries {
    return this.pole?.numerator ?? this;
  }

  private get poleOrder(): number {
    return this.pole?.order ?? 0;
  }

  /** Off the negative axis and zero, or along that axis. */
  private get isOnOneBranch(): boolean {
    const { value } = this;
    return value.isKnown && (this.isReal ? !value.mayBeZero : lnDomain(value) === ANALYTIC);
  }

  /** For a map that is linear only over the reals. */
  private alongReals(f: (coefficient: ComplexBall) => ComplexBall, kind: Kind): PowerSeries {
    return this.kind === HOLOMORPHIC ? PowerSeries.notAnalytic(f(this.value)) : this.map(f, kind);
  }

  private termwise(other: PowerSeries, operation: typeof plus): PowerSeries {
    const order = Math.max(this.poleOrder, other.poleOrder);
    if (order > 0) return this.overPower(-order).termwise(other.overPower(-order), operation).overPower(order);
    const rule = (k: number): ComplexBall => (k > other.degree ? this.at(k) : operation(this.at(k), other.at(k)));
    return new PowerSeries(rule, kindOf(this, other), Math.max(this.degree, other.degree));
  }

  private lift(operand: SeriesOperand): PowerSeries {
    if (operand instanceof PowerSeries) return operand;
    if (typeof operand === 'number') return PowerSeries.constant(ComplexBall.exact(operand, this.bits));
    return PowerSeries.constant(operand instanceof ComplexBall ? operand : new ComplexBall(operand));
  }
}
