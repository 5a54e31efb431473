// An expression with parameters, read once and rounded once for each list of values.
import { DOUBLE, type Reader, SCALED } from '../../api/call';
import { ComplexBall } from '../../ball/complex';
import { roundingMode, scale } from '../../fixed/precision';
import { isReal, type Numeric, partsOf } from '../../fixed/values';
import { Exact } from '../../integer/exact';
import type { Rational } from '../../integer/rational';
import { Refusal } from '../../integer/refusal';
import type { RoundingMode } from '../../integer/rounding';
import { DecimalTarget, DOUBLE_TARGET, type Target } from '../../rounding/targets';
import { OnBalls } from '../interpret/balls';
import { compile, type Program, run } from '../interpret/program';
import { substitute } from '../interpret/substitute';
import type { Bindings, Context } from '../term/callable';
import { Fault } from '../term/fault';
import { freeIn, type Parameter, type Term } from '../term/term';
import { isList, numberOf, type Value } from '../term/value';
import { closedTerm, Evaluation } from './values';

/** Guard bits of the quick tries. Cancellation that needs more goes the general way, which can say why. */
const QUICK_GUARDS = [32, 128, 512];
/** Above this precision, building a term costs nothing beside its arithmetic. */
const MAX_QUICK_BITS = 4000;

export class CompiledFormula {
  readonly evaluation = new Evaluation();
  /** `round` takes its mode when the term is built. Null if there is no one program for all values. */
  private readonly programs: Partial<Record<RoundingMode, Program | null>> = {};
  /** The captured terms at recent precisions; null if they need the general way. */
  private readonly constants = new Map<number, ComplexBall[] | null>();
  private constantsFor?: Program;

  constructor(
    readonly parameters: readonly Parameter[],
    readonly build: (context: Context, bindings?: Bindings) => Value,
  ) {}

  /** There is none where the values decide the shape of a list, or must be lists. Then each call builds its own term. */
  programIn(mode: RoundingMode): Program | undefined {
    if (this.programs[mode] === undefined) {
      try {
        const body = this.evaluation.make((context) => this.build(context), mode);
        const isPlain = !isList(body) && freeIn(numberOf(body)).every((name) => this.parameters.includes(name));
        this.programs[mode] = isPlain ? compile([numberOf(body)], this.parameters) : null;
      } catch (error) {
        if (!(error instanceof Fault)) throw error;
        this.programs[mode] = null;
      }
    }
    return this.programs[mode] ?? undefined;
  }

  onScaled(values: readonly Numeric[], mustBeReal: boolean): { re: bigint; im: bigint } {
    return this.round(roundingMode, values, SCALED, new DecimalTarget(scale, roundingMode), mustBeReal);
  }

  /** Doubles do not depend on the global mode. */
  onDoubles(values: readonly Numeric[], mustBeReal: boolean): { re: number; im: number } {
    return this.round('HALF_EVEN', values, DOUBLE, DOUBLE_TARGET, mustBeReal);
  }

  termFor(values: readonly Value[], context: Context): Term {
    return closedTerm(this.build(context, new Map(this.parameters.map((name, i) => [name, values[i]]))));
  }

  private round<T>(
    mode: RoundingMode,
    values: readonly Numeric[],
    reader: Reader,
    target: Target<T>,
    mustBeReal: boolean,
  ): { re: T; im: T } {
    const program = this.programIn(mode);
    const quick = program && this.quickly(program, values, reader, target, mustBeReal);
    if (quick) return quick;
    const exact = values.map((x) => new Exact(...(partsOf(x).map(reader.rational) as [Rational, Rational])));
    const make = (context: Context): Term =>
      program ? substitute(program, exact, context)[0] : this.termFor(exact, context);
    return this.evaluation.round([this.evaluation.make(make, mode)], target, mustBeReal)[0];
  }

  /** Plain ball arithmetic, whose result is proved if there is one. */
  private quickly<T>(
    program: Program,
    values: readonly Numeric[],
    reader: Reader,
    target: Target<T>,
    mustBeReal: boolean,
  ): { re: T; im: T } | undefined {
    const resultBits = target.bitsFor(0);
    if (resultBits > MAX_QUICK_BITS) return undefined;
    const balls: ComplexBall[] = [];
    for (const x of values) {
      const twin = values.indexOf(x);
      if (twin >= 0 && twin < balls.length) balls.push(balls[twin]);
      else
        balls.push(isReal(x) ? new ComplexBall(reader.ball(x)) : new ComplexBall(reader.ball(x.re), reader.ball(x.im)));
    }
    try {
      for (const guard of QUICK_GUARDS) {
        const bits = resultBits + guard;
        const constants = this.constantsAt(program, bits, resultBits);
        if (!constants) break;
        const inputs = balls.map((z) => z.withBits(bits));
        const z = run(program, inputs, new OnBalls(bits), constants)[program.results[0]];
        if (!z.isKnown || (mustBeReal && !z.isReal)) break;
        const [re, im] = [z.re, z.im].map((x) => (x.isZero ? target.zero : target.round(x)));
        if (re !== undefined && im !== undefined) return { re, im };
        // More bits do not move a narrow ball off a boundary.
        if (z.radiusTop < target.lastPlace(z.top) - 16) break;
      }
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
    return undefined;
  }

  private constantsAt(program: Program, bits: number, resultBits: number): ComplexBall[] | null {
    if (program !== this.constantsFor || this.constants.size > 2 * QUICK_GUARDS.length) this.constants.clear();
    this.constantsFor = program;
    let balls = this.constants.get(bits);
    if (balls === undefined) {
      const enclosures = this.evaluation.encloseAll(program.captured, { bits, resultBits });
      balls = enclosures.some(({ assumption }) => assumption)
        ? null
        : enclosures.map(({ ball }) => ball.withBits(bits));
      this.constants.set(bits, balls);
    }
    return balls;
  }
}
