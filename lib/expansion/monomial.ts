// The scale in which functions are expanded. x tends to +∞: it is the variable itself, or one over its distance to a
// finite end. A monomial is exp(Σ c·g) · xᵃ · (ln x)ᵐ · (ln ln x)ⁿ with complex c, a, m and n, where each g is a
// positive monomial that outgrows ln x. So decay and oscillation are one case, and Γ(x) and exp(−exp(x)) have a place.
import type { Work } from '../calculus/work';
import { charge } from '../integer/meter';
import { fail } from './failure';
import { Scalar } from './scalar';

export interface Term {
  readonly coefficient: Scalar;
  readonly monomial: Monomial;
}

/** Upper bounds on the real parts of the exponents. Zero stays zero. */
export interface Rates {
  readonly phase: readonly (readonly [rate: number, monomial: Monomial])[];
  readonly powers: readonly number[];
  /** Kept for the start of the stretch. */
  log2Most: number | undefined;
  log2First: number | undefined;
  isIntegrable: boolean | undefined;
}

export interface Settings {
  /** The stretch is x ≥ 2^log2Start, where log2Start ≥ 2. */
  readonly log2Start: number;
  /** Terms are kept down to the size of x^−order, relative to the first. */
  readonly order: number;
  readonly bits: number;
  /** x takes only integer values. */
  readonly isDiscrete: boolean;
  readonly work: Work;
  /** If given, a coefficient that matters and cannot be told from zero is taken for zero, and this is called. */
  assumeZero?(): void;
}

/** No simple relation holds between these, so that different exponents seldom share a key. */
const KEY_WEIGHTS = [1, 0.7390851332, 0.5671432904, 0.4342944819, 0.3183098862, 0.2614972128];
const MONOMIAL_COST = 2;

/** Where expansions hold. It keeps one object for each monomial, so that equal ones are merged by identity. */
export class Stretch {
  readonly zero: Scalar;
  readonly one: Monomial;
  /** x, ln x and ln ln x. */
  readonly basis: readonly Monomial[];
  /** The phases of what oscillates or jumps in the function. They tell what it costs to integrate up to a cut. */
  readonly waves: { readonly monomial: Monomial; readonly log2Size: number }[] = [];
  /** The function may have a kink or a jump on each wave. */
  hasKinks = false;
  /** Each term of some step took all the earlier ones, so that the work grows faster than the order. */
  isDense = false;
  /** On the integers: the periods of what repeats in the function. */
  readonly periods: bigint[] = [];
  private readonly monomials = new Map<number, Monomial[]>();

  constructor(readonly settings: Settings) {
    const [zero, unit] = [0, 1].map((n) => this.scalar(n));
    this.zero = zero;
    this.one = this.monomial([], [zero, zero, zero]);
    this.basis = [0, 1, 2].map((level) =>
      this.monomial(
        [],
        [0, 1, 2].map((i) => (i === level ? unit : zero)),
      ),
    );
  }

  scalar(x: number | bigint): Scalar {
    return Scalar.of(x, this.settings.bits);
  }

  /** The same number, with the parts that are shown or assumed to be zero made so. */
  settled(c: Scalar): Scalar {
    const settled = c.settled();
    if (!this.settings.assumeZero || settled.ball.isZero || !settled.ball.mayBeZero) return settled;
    this.settings.assumeZero();
    return this.zero;
  }

  /** `phase` has distinct monomials. */
  monomial(phase: readonly Term[], exponents: readonly Scalar[]): Monomial {
    charge(MONOMIAL_COST);
    const powers = exponents.map((exponent) => this.settled(exponent));
    const terms = phase
      .map(({ coefficient, monomial }) => ({
        monomial,
        coefficient: this.settled(this.reduced(coefficient, monomial)),
      }))
      .filter(({ coefficient }) => !coefficient.ball.isZero)
      .sort((a, b) => b.monomial.over(a.monomial).growth || fail());
    let key = 0;
    for (const [i, { ball }] of [...powers, ...terms.map(({ coefficient }) => coefficient)].entries()) {
      key += ball.re.approximate() * KEY_WEIGHTS[(2 * i) % 6] + ball.im.approximate() * KEY_WEIGHTS[(2 * i + 1) % 6];
    }
    const alike = this.monomials.get(Math.fround(key)) ?? [];
    const known = alike.find(
      (other) =>
        other.phase.length === terms.length &&
        other.phase.every((a, i) => a.monomial === terms[i].monomial && a.coefficient.equals(terms[i].coefficient)) &&
        other.powers.every((power, i) => power.equals(powers[i])),
    );
    if (known) return known;
    const monomial = new Monomial(this, terms, powers);
    this.monomials.set(Math.fround(key), [...alike, monomial]);
    return monomial;
  }

  /** On the integers, frequencies that differ by 2π are one. It is taken in about (−π, π]. */
  private reduced(coefficient: Scalar, monomial: Monomial): Scalar {
    if (!this.settings.isDiscrete || !monomial.isWholePower) return coefficient;
    const turns = Math.ceil(coefficient.ball.im.approximate() / (2 * Math.PI) - 0.5 - 2 ** -30);
    if (turns === 0 || !Number.isFinite(turns)) return coefficient;
    const turn = Scalar.pi(this.settings.bits).mulI().mul(2);
    const rest = coefficient.sub(turn.mul(turns));
    // A double holds only the first digits of many turns, and all terms of one wave must agree on its frequency.
    return Math.abs(turns) > 1 && rest.ball.radiusTop < 0 ? this.reduced(rest, monomial) : rest;
  }
}

export class Monomial {
  /** 1 if the modulus tends to infinity, −1 if to zero, 0 if it is 1 throughout; NaN if the balls do not tell. */
  readonly growth: number;
  readonly isPositive: boolean;
  /** Kept here by those who work them out. */
  rates: Rates | undefined = undefined;
  logarithmicDerivative: Term[] | undefined = undefined;
  /** About the whole part of the power of x. */
  private readonly steps: number;
  private readonly products = new Map<Monomial | number, Monomial>();
  private knownRoot: Monomial | undefined = undefined;
  private reciprocal: Monomial | undefined = undefined;
  private absolute: Monomial | undefined = undefined;

  /** The phase has its fastest growing monomial first. */
  constructor(
    readonly stretch: Stretch,
    readonly phase: readonly Term[],
    readonly powers: readonly Scalar[],
  ) {
    const exponents = [...phase.map(({ coefficient }) => coefficient), ...powers].map(({ ball }) => ball);
    const leading = exponents.find(({ re }) => !re.isZero);
    const power = powers[0].ball.re.approximate();
    this.steps = Math.abs(power) < 2 ** 30 ? Math.floor(power + 2 ** -20) : 0;
    this.growth = leading ? leading.re.sign || NaN : 0;
    this.isPositive = exponents.every(({ isReal }) => isReal);
  }

  /** 1, x, x², … */
  get isWholePower(): boolean {
    const [power, ...logarithms] = this.powers;
    return this.phase.length === 0 && logarithms.every(({ ball }) => ball.isZero) && (power.toInteger() ?? -1n) >= 0n;
  }

  /** A series has n² products but few roots, so whole powers of x are counted apart. */
  times(other: Monomial): Monomial {
    const { one } = this.stretch;
    if (this === one || other === one) return this === one ? other : this;
    const product = this.root.timesRoot(other.root);
    return product.root.timesPower(product.steps + this.steps + other.steps);
  }

  over(other: Monomial): Monomial {
    return this === other ? this.stretch.one : this.times((other.reciprocal ??= other.mapped((c) => c.neg())));
  }

  /** For an integer exponent, or any if the monomial is positive. */
  pow(exponent: Scalar): Monomial {
    return this.mapped((c) => c.mul(exponent));
  }

  conj(): Monomial {
    return this.isPositive ? this : this.mapped((c) => c.conj());
  }

  get modulus(): Monomial {
    return this.isPositive ? this : (this.absolute ??= this.mapped((c) => c.re()));
  }

  /** This over x^steps. */
  private get root(): Monomial {
    return (this.knownRoot ??= this.timesPower(-this.steps));
  }

  private timesPower(steps: number): Monomial {
    if (steps === 0) return this;
    let product = this.products.get(steps);
    if (!product) {
      const [power, ...logarithms] = this.powers;
      this.products.set(steps, (product = this.stretch.monomial(this.phase, [power.add(steps), ...logarithms])));
      if (this.steps === 0 && product.steps === steps) product.knownRoot = this;
    }
    return product;
  }

  private timesRoot(other: Monomial): Monomial {
    const { stretch } = this;
    let product = this === stretch.one ? other : other === stretch.one ? this : this.products.get(other);
    if (!product) {
      const powers = this.powers.map((power, i) => power.add(other.powers[i]));
      this.products.set(other, (product = stretch.monomial(merged([...this.phase, ...other.phase]), powers)));
    }
    return product;
  }

  private mapped(change: (exponent: Scalar) => Scalar): Monomial {
    const phase = this.phase.map(({ coefficient, monomial }) => ({ coefficient: change(coefficient), monomial }));
    return this.stretch.monomial(
      phase,
      this.powers.map((power) => (power.ball.isZero ? power : change(power))),
    );
  }
}

/** The same sum, with each monomial once. */
export function merged(terms: readonly Term[]): Term[] {
  const sums = new Map<Monomial, Term>();
  for (const term of terms) {
    const { monomial } = term;
    const earlier = sums.get(monomial);
    sums.set(monomial, earlier ? { coefficient: earlier.coefficient.add(term.coefficient), monomial } : term);
  }
  return [...sums.values()].filter(({ coefficient }) => !coefficient.ball.isZero);
}
