// What integrate, findRoot, derivative, sum and product share: a body with a parameter becomes a solver, whose
// arguments are its limits and then all that the body captured. So they nest, like any other operation.
import type { ComplexBall } from '../../ball/complex';
import type { ComplexPoint } from '../../calculus/function';
import { describePoint } from '../../expansion/points';
import { Exact } from '../../integer/exact';
import { exactPointOf } from '../interpret/expansions';
import type { PowerSeries } from '../../taylor/series';
import { compile, type Program, workShareOf } from '../interpret/program';
import { OnSeries } from '../interpret/series';
import { signOfInfinity } from '../term/infinity';
import type { Builder, Parameter, Restricted, SeriesContext, Solving, Term } from '../term/term';
import { Body } from './body';
import { Closure } from './closure';
import type { SolverWithTerms } from './innerTerms';

/** A point, or ±Infinity. */
export type Limit = ComplexPoint | number;

/** `Result` is a list of balls for a method with several results. */
export interface Method<Result = ComplexBall> {
  solve(f: Body, limits: Limit[], bits: number, context: Solving): Result;
  /** On boxes of the limits and the captured values, if it can. */
  restrict?(program: Program, limits: ComplexBall[], captured: ComplexBall[], moves: boolean[]): Restricted | undefined;
  /** Its power series, if it has a rule. An infinite limit is undefined. `run` gives the series of the body. */
  series?(
    run: (variable: PowerSeries) => PowerSeries,
    limits: (PowerSeries | undefined)[],
    captured: PowerSeries[],
    context: SeriesContext,
  ): PowerSeries | undefined;
  readonly allowsInfinity?: boolean;
  /** Only a sum or product says. */
  readonly isProduct?: boolean;
}

/** The term for each result, from the body, its parameter and the limits. */
export function bindAll(
  method: Method<ComplexBall | ComplexBall[]>,
  [body, parameter, ...limits]: Term[],
  builder: Builder,
): (index: number) => Term {
  const program = compile([body], [parameter as Parameter]);
  const signs = limits.map((limit) => (method.allowsInfinity ? signOfInfinity(limit) : 0));
  const count = limits.length;
  const isFinite = signs.every((sign) => sign === 0);
  const { isProduct } = method;
  const solver: SolverWithTerms = {
    workShare: workShareOf(program),
    terms: isProduct === undefined ? undefined : { program, isProduct, isFinite },
    solve(args, bits, context) {
      const written = [...limits, ...program.captured];
      args.forEach((arg, i) => describePoint(arg, exactPointOf(arg, written[i], context.terms[i], context.work)));
      const ends = signs.map((sign, i) => (sign === 0 ? args[i] : sign * Infinity));
      const result = method.solve(new Body(new Closure(program, args, context)), ends, bits, context);
      return Array.isArray(result) ? result : [result];
    },
    series(args, context) {
      const [ends, captured] = [signs.map((sign, i) => (sign === 0 ? args[i] : undefined)), args.slice(count)];
      const run = (x: PowerSeries): PowerSeries => new OnSeries(context.inner).results(program, [x, ...captured])[0];
      const own = method.series?.(run, ends, captured, context);
      return own && [own];
    },
    restrict(args, moves) {
      const local = isFinite ? method.restrict?.(program, args.slice(0, count), args.slice(count), moves) : undefined;
      return local && [local];
    },
  };
  const ends = limits.map((limit, i) => (signs[i] === 0 ? limit : Exact.integer(0n)));
  return builder.solve(solver, [...ends, ...program.captured]);
}

export function bind(method: Method, args: Term[], builder: Builder): Term {
  return bindAll(method, args, builder)(0);
}
