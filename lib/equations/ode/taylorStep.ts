// A step by the Taylor polynomial through the centre: the polynomial gives the next centre, and the flow of the errors
// the next ellipsoid.
import type { Ball } from '../../ball/ball';
import { log2Above, log2SumOf } from '../../ball/bounds';
import { log2Radius, widened } from '../magnitudes';
import { StepControl } from './control';
import { type ErrorBounds, errorFlow, type ErrorProblem, MAX_STIFFNESS } from './errorFlow';
import type { Field } from './field';
import { TaylorPolynomial } from './polynomial';
import { log2Tolerances, type State, type Step, stepOf } from './state';

/** Rounding, or the rest of the Jacobian, may pass its share by this many bits before it is done again. */
const MAX_EXCESS = 4;

export class TaylorSteps {
  readonly control: StepControl;
  /** The bits by which the last step could have been longer before the errors changed too quickly. */
  private room = Infinity;
  private log2LastErrors: readonly number[] = [];

  constructor(
    private readonly field: Field,
    private readonly bits: number,
  ) {
    this.control = new StepControl(bits);
  }

  get isStiff(): boolean {
    return this.room < 0.2;
  }

  /** The polynomial for the next step, which is shortened to its reach. */
  prepare(state: State): TaylorPolynomial | undefined {
    const { control, bits } = this;
    // Enough to tell the times of the step apart.
    const [least, most] = [48 + Math.max(0, state.time.top - control.log2Step), bits + 32];
    for (;;) {
      const precision = 16 * Math.ceil(Math.min(Math.max(control.precision, least), most) / 16);
      const polynomial = TaylorPolynomial.through(this.field, state, control.degree, precision);
      if (!polynomial) return undefined;
      // The tolerances shrink with the step.
      for (let i = 0; i < 3; i++) control.shorten(polynomial.log2Reach(this.tolerances(state, polynomial)), 'terms');
      const tolerances = log2Tolerances(state, polynomial.log2Sizes(control.log2Step), bits);
      const excess = Math.max(...polynomial.log2RoundingErrors(control.log2Step).map((x, i) => x - tolerances[i]));
      control.precision = precision + Math.max(excess, -32);
      if (excess <= MAX_EXCESS || precision >= most) return polynomial;
    }
  }

  /** A step of about the planned length, at most up to `left`. If there is none, a shorter one is planned. */
  attempt(state: State, polynomial: TaylorPolynomial, left: Ball): Step | undefined {
    const { control, field } = this;
    const order = polynomial.degree + 1;
    let h = stepOf(control.log2Step, left);
    control.log2Step = log2Above(h);
    const [tolerances, bounds] = [this.tolerances(state, polynomial), polynomial.log2Defects(h)];
    const defects = (): number[] => bounds.map((x) => x + order * log2Above(h) - Math.log2(order) + 2 ** -10);
    const margin = (): number => Math.min(...defects().map((x, i) => tolerances[i] - x));
    // The bound holds for a shorter step too, but half the step has a better one.
    const cut = Math.min(margin() / order, 0);
    if (!(cut > -1)) return this.fail(1, cut > -Infinity ? 'bound' : 'failure');
    control.shorten(control.log2Step + cut, 'bound');
    if (cut < 0) h = stepOf(control.log2Step, left);

    const time = state.time.add(h);
    const isExact = [...bounds, ...state.error.log2Radii].every((x) => x === -Infinity);
    if (isExact && left.sub(h).isZero) return { end: { ...state, time }, at: (elapsed) => polynomial.at(elapsed) };
    const errors = this.errors({ field, state, polynomial, h, log2Defects: defects(), log2Tolerances: tolerances });
    if (!errors) return undefined;
    const wanted = polynomial.log2Sizes(control.log2Step).map((size, i) => size - tolerances[i]);
    control.plan(Math.max(1, ...wanted), margin(), this.room);

    const values = polynomial.at(h);
    const sides = values.map((x, i) => log2SumOf([log2Radius(x), errors.log2Added[i]]));
    return {
      end: { time, centre: values.map((x) => x.midpoint()), error: errors.image.plusBox(sides) },
      at: (elapsed) => polynomial.at(elapsed).map((x, i) => widened(x, errors.log2During[i])),
    };
  }

  private fail(bits: number, limit: 'bound' | 'failure' = 'failure'): undefined {
    this.control.shorten(this.control.log2Step - bits, limit);
    return undefined;
  }

  /** Truncation need not be much finer than rounding, which an inexact parameter makes coarse. */
  private tolerances(state: State, polynomial: TaylorPolynomial): number[] {
    const rounding = polynomial.log2RoundingErrors(this.control.log2Step);
    const sizes = polynomial.log2Sizes(this.control.log2Step);
    return log2Tolerances(state, sizes, this.bits).map((x, i) => Math.max(x, Math.min(rounding[i], sizes[i]) - 8));
  }

  private errors(problem: ErrorProblem): ErrorBounds | undefined {
    for (let lastExcess = Infinity; ;) {
      const flow = errorFlow(problem, this.control.jacobianTerms, this.log2LastErrors);
      if (!flow) return this.fail(1);
      this.room = Math.log2((0.8 * MAX_STIFFNESS) / flow.stiffness);
      if (!flow.bounds) return this.fail(Math.min(-this.room, 4));
      const { excess, log2During } = flow.bounds;
      const hasMoreTerms = this.control.adjustJacobian(excess);
      if (excess <= MAX_EXCESS) {
        this.log2LastErrors = log2During;
        return flow.bounds;
      }
      if (!hasMoreTerms || excess > lastExcess - 1) return this.fail(1);
      lastExcess = excess;
    }
  }
}
