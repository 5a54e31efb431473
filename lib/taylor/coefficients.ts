// The coefficients of a power series: each is computed on demand from earlier ones, and remembered.
import { ComplexBall } from '../ball/complex';
import { charge, checkGuard } from '../integer/meter';

/** A real function of a real variable. It may run along a cut, and have an absolute value or a floor. */
export const REAL = 0;
/** A function of a real variable, whose values may be complex. It has a real part and a conjugate. */
export const COMPLEX_VALUED = 1;
/** A function of a complex variable. */
export const HOLOMORPHIC = 2;
/** What is known from how a series was built; no number of its coefficients can tell. A result has the highest. */
export type Kind = typeof REAL | typeof COMPLEX_VALUED | typeof HOLOMORPHIC;

/** Is asked for k = 0, 1, … in turn, and may use the earlier coefficients. */
export type Rule = (k: number, earlier: readonly ComplexBall[]) => ComplexBall;

/** A divisor that starts with more exact zeros than this is taken for unknown. */
const MAX_ZEROS = 200;
/** Units of work for a coefficient, beside its arithmetic. */
const COEFFICIENT_COST = 1;

export function kindOf(...all: readonly (Coefficients | ComplexBall)[]): Kind {
  let kind = REAL;
  for (const x of all) kind = Math.max(kind, x instanceof Coefficients ? x.kind : x.isReal ? REAL : COMPLEX_VALUED);
  return kind as Kind;
}

export class Coefficients {
  /** Those that have been asked for so far. */
  readonly known: ComplexBall[] = [];
  private isBusy = false;

  constructor(
    private readonly rule: Rule,
    readonly kind: Kind,
    /** All later coefficients are zero. */
    readonly degree: number,
  ) {}

  /** The coefficient of tᵏ. One that depends on itself is unknown, and so are all after an unknown one. */
  at(k: number): ComplexBall {
    const { known } = this;
    if (k < known.length) return known[k];
    if (k > this.degree) return ComplexBall.exact(0, this.bits);
    if (this.isBusy) return ComplexBall.unknown(this.bits);
    this.isBusy = true;
    try {
      for (let j = known.length; j <= k; j++) {
        charge(COEFFICIENT_COST);
        checkGuard();
        known.push(j > 0 && !known[j - 1].isKnown ? ComplexBall.unknown(this.bits) : this.rule(j, known));
      }
    } finally {
      this.isBusy = false;
    }
    return known[k];
  }

  /** The first `count` coefficients. */
  coefficients(count: number): ComplexBall[] {
    return Array.from({ length: count }, (_, k) => this.at(k));
  }

  get value(): ComplexBall {
    return this.at(0);
  }

  get isReal(): boolean {
    return this.kind === REAL;
  }

  get bits(): number {
    return this.value.bits;
  }

  /** The count of exact zeros at the start. */
  leadingZeros(most = MAX_ZEROS): number {
    let count = 0;
    while (count < most && this.at(count).isZero) count++;
    return count;
  }
}
