// A function on a stretch x ≥ x₀: it has a value at each point there, which differs from the sum of the terms by no
// more than the sum of the remainder's bounds.
import { log2Above, log2Sum } from '../ball/bounds';
import type { ComplexBall } from '../ball/complex';
import { type Bound, boundOf, joined, log2Total, plus, productOf, widened } from './bound';
import { fail } from './failure';
import { merged, type Monomial, type Stretch, type Term } from './monomial';
import { Scalar } from './scalar';
import { byGrowth, log2First } from './size';

/** So many terms are kept whatever their size, so that a short polynomial in an exponent stays whole. */
const FEW_TERMS = 4;
/** Many frequencies may have the same size. */
const MAX_TERMS_PER_ORDER = 48;
const PAIR_COST = 0.2;

type Operand = Expansion | Scalar | number;

export class Expansion {
  private modulusBounds?: Bound[];

  private constructor(
    readonly stretch: Stretch,
    /** The fastest growing first. */
    readonly terms: readonly Term[],
    readonly remainder: readonly Bound[],
    /** The function is real, though its terms need not be. */
    readonly isReal: boolean,
  ) {}

  /** From any terms. Those past the order go into the remainder. */
  static of(stretch: Stretch, terms: readonly Term[], remainder: readonly Bound[], isReal: boolean): Expansion {
    const sorted = merged(terms).sort((a, b) => byGrowth(a.monomial, b.monomial));
    if (!sorted.every(({ coefficient }) => coefficient.ball.isKnown)) fail();
    const least = sorted.length > FEW_TERMS ? log2First(sorted[0].monomial) - depthOf(stretch) : -Infinity;
    const most = MAX_TERMS_PER_ORDER * stretch.settings.order;
    const [kept, bounds]: [Term[], Bound[]] = [[], [...remainder]];
    for (const term of sorted) {
      if (kept.length < FEW_TERMS || (kept.length < most && log2First(term.monomial) >= least)) kept.push(term);
      else bounds.push(boundOf(term));
    }
    return new Expansion(stretch, kept, bounds.length > 0 ? joined(bounds) : bounds, isReal);
  }

  static term(coefficient: Scalar, monomial: Monomial): Expansion {
    const isReal = coefficient.ball.isReal && monomial.isPositive;
    return Expansion.of(monomial.stretch, [{ coefficient, monomial }], [], isReal);
  }

  /** A function of which only these bounds are known. */
  static bounded(stretch: Stretch, bounds: readonly Bound[], isReal: boolean): Expansion {
    return Expansion.of(stretch, [], bounds, isReal);
  }

  /** A function whose values lie in a box. */
  static within(stretch: Stretch, box: ComplexBall): Expansion {
    if (!box.isKnown || box.top === Infinity) fail('nearer');
    const centre = box.midpoint();
    const terms = [{ coefficient: new Scalar(centre.withBits(stretch.settings.bits)), monomial: stretch.one }];
    return Expansion.of(stretch, terms, [{ monomial: stretch.one, log2Size: log2Above(box.sub(centre)) }], box.isReal);
  }

  get isZero(): boolean {
    return this.terms.length === 0 && this.remainder.length === 0;
  }

  /** The value, if the function is constant. */
  get constant(): Scalar | undefined {
    const { terms, remainder, stretch } = this;
    return remainder.length === 0 && terms.every(({ monomial }) => monomial === stretch.one)
      ? this.constantTerm
      : undefined;
  }

  get constantTerm(): Scalar {
    return this.terms.find(({ monomial }) => monomial === this.stretch.one)?.coefficient ?? this.stretch.zero;
  }

  /** Their sum is above the modulus. */
  get bounds(): readonly Bound[] {
    return (this.modulusBounds ??= joined([...this.terms.map(boundOf), ...this.remainder]));
  }

  /** Holds all the values. */
  get box(): ComplexBall {
    const { ball } = this.constantTerm;
    const radius = log2Total(this.filter(({ monomial }) => monomial !== this.stretch.one).bounds);
    return widened(this.isReal ? ball.realPart() : ball, radius, this.isReal);
  }

  /** The function less the terms that do not pass. It is real only if those are. */
  filter(passes: (term: Term) => boolean): Expansion {
    const isReal = this.isReal && this.terms.every((term) => passes(term) || isRealTerm(term));
    return new Expansion(this.stretch, this.terms.filter(passes), this.remainder, isReal);
  }

  /** The same function, with exact zeros found among the coefficients of the terms that matter. */
  settled(matters: (monomial: Monomial) => boolean): Expansion {
    const terms = this.terms
      .map((term) =>
        matters(term.monomial)
          ? { coefficient: this.stretch.settled(term.coefficient), monomial: term.monomial }
          : term,
      )
      .filter(({ coefficient }) => !coefficient.ball.isZero);
    return new Expansion(this.stretch, terms, this.remainder, this.isReal);
  }

  lift(operand: Operand): Expansion {
    if (operand instanceof Expansion) return operand;
    return Expansion.term(typeof operand === 'number' ? this.stretch.scalar(operand) : operand, this.stretch.one);
  }

  add(operand: Operand): Expansion {
    const { terms, remainder, isReal } = this.lift(operand);
    return Expansion.of(
      this.stretch,
      [...this.terms, ...terms],
      [...this.remainder, ...remainder],
      this.isReal && isReal,
    );
  }

  sub(operand: Operand): Expansion {
    return this.add(this.lift(operand).neg());
  }

  neg(): Expansion {
    return this.mapped((c) => c.neg(), this.isReal);
  }

  mulI(): Expansion {
    return this.mapped((c) => c.mulI(), this.isZero);
  }

  /** Products that are below about 2^log2Least at the start of the stretch are only bounded. */
  mul(operand: Operand, log2Least?: number): Expansion {
    const { stretch } = this;
    const other = this.lift(operand);
    if (log2Least === undefined && other.isOneTerm) return this.timesTerm(other);
    if (log2Least === undefined && this.isOneTerm) return other.timesTerm(this);
    const count = this.terms.length * other.terms.length;
    stretch.isDense ||= this.remainder.length > 0 && other.remainder.length > 0;
    stretch.settings.work.spend(PAIR_COST * count);
    const [left, right] = [this, other].map(({ terms }) =>
      terms.map(({ coefficient, monomial }) => ({
        coefficient,
        monomial,
        size: log2First(monomial),
        bound: log2Above(coefficient.ball),
      })),
    );
    const least = log2Least ?? (count > FEW_TERMS ** 2 ? left[0].size + right[0].size - depthOf(stretch) : -Infinity);
    const [terms, dropped]: [Term[], Map<Monomial, number>] = [[], new Map()];
    for (const a of left) {
      for (const b of right) {
        const monomial = a.monomial.times(b.monomial);
        if (a.size + b.size >= least) terms.push({ coefficient: a.coefficient.mul(b.coefficient), monomial });
        else dropped.set(monomial, log2Sum(dropped.get(monomial) ?? -Infinity, plus(a.bound, b.bound)));
      }
    }
    const bounds = [...dropped].map(([{ modulus }, log2Size]) => ({ monomial: modulus, log2Size }));
    // With terms p, q and remainders r, s: fg − pq = r·g + p·s.
    for (const a of this.remainder) for (const b of other.bounds) bounds.push(productOf(a, b));
    const ofTerms = other.remainder.length > 0 ? joined(this.terms.map(boundOf)) : [];
    for (const a of ofTerms) for (const b of other.remainder) bounds.push(productOf(a, b));
    return Expansion.of(stretch, terms, bounds, this.isReal && other.isReal);
  }

  conj(): Expansion {
    if (this.isReal) return this;
    const terms = this.terms.map((term) => ({ coefficient: term.coefficient.conj(), monomial: term.monomial.conj() }));
    return new Expansion(this.stretch, terms, this.remainder, false);
  }

  /** The real part. Its terms are real, or come in conjugate pairs. */
  re(): Expansion {
    const terms = this.terms.flatMap(({ coefficient, monomial }) => {
      if (monomial.isPositive) return [{ coefficient: coefficient.re(), monomial }];
      const half = coefficient.div(2);
      return [
        { coefficient: half, monomial },
        { coefficient: half.conj(), monomial: monomial.conj() },
      ];
    });
    return Expansion.of(this.stretch, terms, this.remainder, true);
  }

  im(): Expansion {
    return this.isReal ? this.lift(0) : this.mulI().neg().re();
  }

  private get isOneTerm(): boolean {
    return this.terms.length === 1 && this.remainder.length === 0;
  }

  /** A product with one term keeps the order of the terms, and all of them. */
  private timesTerm({ terms: [factor], isReal }: Expansion): Expansion {
    const terms = this.terms.map(({ coefficient, monomial }) => ({
      coefficient: coefficient.mul(factor.coefficient),
      monomial: monomial.times(factor.monomial),
    }));
    this.stretch.settings.work.spend(PAIR_COST * terms.length);
    const remainder = this.remainder.map((bound) => productOf(bound, boundOf(factor)));
    return new Expansion(this.stretch, terms, remainder, this.isReal && isReal);
  }

  private mapped(change: (coefficient: Scalar) => Scalar, isReal: boolean): Expansion {
    const terms = this.terms.map(({ coefficient, monomial }) => ({ coefficient: change(coefficient), monomial }));
    return new Expansion(this.stretch, terms, this.remainder, isReal);
  }
}

function isRealTerm({ coefficient, monomial }: Term): boolean {
  return coefficient.ball.isReal && monomial.isPositive;
}

/** The bits by which x^−order is below 1 at the start of the stretch, and half a step against rounding. */
export function depthOf({ settings: { order, log2Start } }: Stretch): number {
  return (order + 0.5) * log2Start;
}
