// A program with values for all that it captured: the body of a solver, as a function of the variables that it binds.
import { ComplexBall } from '../../ball/complex';
import type { ComplexPoint } from '../../calculus/function';
import { Exact } from '../../integer/exact';
import { Rational } from '../../integer/rational';
import { isPole, isRefusal } from '../../integer/refusal';
import { COMPLEX } from '../../api/operators/parts';
import { OnBalls } from '../interpret/balls';
import { type Instruction, type Program, run } from '../interpret/program';
import { substitute } from '../interpret/substitute';
import { Fault } from '../term/fault';
import { application, type Solver, type Solving, type Term } from '../term/term';

/** Units of work for an instruction, beside its arithmetic: on balls, and on terms. */
const STEP_COST = 0.15;
const TERM_COST = 8;
const MAX_CACHED_PRECISIONS = 64;

export class Closure {
  readonly captured: ComplexPoint[];
  /** Those of the captured values that are closed terms, and those that are rational. */
  readonly terms: readonly (Term | undefined)[];
  readonly exact: readonly (Exact | undefined)[];
  private readonly constants = new Map<number, ComplexBall[]>();

  /** The captured values are the last of the solver's arguments. */
  constructor(
    readonly program: Program,
    args: ComplexPoint[],
    readonly context: Solving,
  ) {
    const first = args.length - program.captured.length;
    this.captured = args.slice(first);
    this.terms = context.terms.slice(first);
    this.exact = context.exact.slice(first);
  }

  constantsAt(bits: number): ComplexBall[] {
    let balls = this.constants.get(bits);
    if (!balls) {
      if (this.constants.size > MAX_CACHED_PRECISIONS) this.constants.clear();
      this.constants.set(bits, (balls = this.captured.map((point) => point(bits))));
    }
    return balls;
  }

  /** The inputs of one walk, which is paid for here. */
  inputs(variables: ComplexBall[]): ComplexBall[] {
    return [...variables, ...this.constantsForWalk(variables[0].bits)];
  }

  /** The same program, with another register for its result. */
  upTo(register: number): Closure {
    const { program, captured, context, terms, exact } = this;
    return new Closure({ ...program, results: [register] }, captured, { ...context, terms, exact });
  }

  /** The registers at a point; nothing if there is no value. An inner solver may err by 2^log2Error. */
  registersAt(variables: ComplexBall[], log2Error?: number): ComplexBall[] | undefined {
    const { bits } = variables[0];
    const semantics = new OnBalls(bits, (solver, args, instruction) =>
      this.solveInner(solver, args, instruction, bits, log2Error),
    );
    try {
      return run(this.program, variables, semantics, this.constantsForWalk(bits));
    } catch (error) {
      if (isPole(error) || isRefusal(error, 'domain', 'inexact')) return undefined;
      throw error;
    }
  }

  /** A result as a closed term. */
  termAt(variables: (Exact | ComplexPoint)[], index = 0): Term {
    const { program, context } = this;
    context.work.spend(TERM_COST * (1 + program.instructions.length));
    const termOf = (x: Exact | ComplexPoint): Term => {
      if (x instanceof Exact) return x;
      return application(COMPLEX, [(bits) => x(bits).re, (bits) => x(bits).im], context.site);
    };
    const captured = this.captured.map((point, i) => termOf(this.exact[i] ?? point));
    return context.build((builder) => substitute(program, variables.map(termOf), builder, captured)[index]);
  }

  /** A result at a rational point, if it is rational. */
  exactAt(variables: Exact[], index = 0): Exact | undefined {
    try {
      const term = this.termAt(variables, index);
      return term instanceof Exact ? term : undefined;
    } catch (error) {
      if (error instanceof Fault) return undefined;
      throw error;
    }
  }

  private constantsForWalk(bits: number): ComplexBall[] {
    this.context.work.spend(STEP_COST * (1 + this.program.instructions.length));
    return this.constantsAt(bits);
  }

  private solveInner(
    solver: Solver,
    args: ComplexBall[],
    { registers }: Instruction,
    bits: number,
    log2Error?: number,
  ): ComplexBall[] {
    const places = registers.map((at) => at - this.program.inputCount + this.captured.length);
    const points = args.map((arg, i): ComplexPoint => this.captured[places[i]] ?? ((wanted) => arg.withBits(wanted)));
    const exact = args.map((arg, i) => this.exact[places[i]] ?? shortValueOf(arg));
    const terms = places.map((place, i) => exact[i] ?? this.terms[place]);
    // An outer rule rounds its precision up; the inner one need not meet all of that.
    return solver.solve(points, bits - 8, { ...this.context, terms, exact, isRetry: false, log2Error });
  }
}

/** The index of an outer sum is such a value. */
export function shortValueOf(z: ComplexBall): Exact | undefined {
  const fraction = z.isReal ? z.re.fraction() : undefined;
  return fraction && new Exact(new Rational(BigInt(fraction.top), BigInt(fraction.bottom)));
}
