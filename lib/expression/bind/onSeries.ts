// The body of a solver on power series.
import type { Ball } from '../../ball/ball';
import { ComplexBall } from '../../ball/complex';
import { CONTINUOUS, JUMP, regularityOf } from '../../ball/regularity';
import type { TaylorFunction } from '../../calculus/function';
import { tolerantly } from '../../taylor/apply';
import { PowerSeries } from '../../taylor/series';
import { encloseOperation, isKnown } from '../interpret/balls';
import { type Enclosure, NO_EVIDENCE } from '../interpret/evidence';
import { hiddenIn } from '../interpret/hiddenTerms';
import { resultsOf } from '../interpret/program';
import { excludesZero } from '../interpret/quotients';
import { OnSeries, Refined } from '../interpret/series';
import { halfIntegerIn } from '../interpret/step';
import { type InnerSolve, Parameter } from '../term/term';
import type { Body } from './body';
import { type Closure, shortValueOf } from './closure';

/** Units of work for an instruction, beside its arithmetic. */
const STEP_COST = 2;
/** Stands for arguments that are not rational. */
const VARIABLE = /* @__PURE__ */ new Parameter('x');

export function innerSolve({ context }: Closure): InnerSolve {
  return (solver, args) => {
    const exact = args.map(shortValueOf);
    const points = args.map((arg) => (bits: number) => arg.withBits(bits));
    return solver.solve(points, Math.max(...args.map((arg) => arg.bits)), {
      ...context,
      terms: exact,
      exact,
      isRetry: false,
    });
  };
}

function inputsOf(closure: Closure, variables: PowerSeries[]): PowerSeries[] {
  closure.context.work.spend(STEP_COST * (1 + closure.program.instructions.length));
  return variables.concat(closure.constantsAt(variables[0].bits).map(PowerSeries.constant));
}

/** All the results, at the precision of the first variable. */
export function onSeries(closure: Closure, variables: PowerSeries[]): PowerSeries[] {
  return new OnSeries(innerSolve(closure)).results(closure.program, inputsOf(closure, variables));
}

function hidesTermAt(closure: Closure, x: Ball): boolean {
  const unknown: Enclosure = { ...NO_EVIDENCE, ball: ComplexBall.unknown(x.bits) };
  const inputs = closure.inputs([new ComplexBall(x)]).map((ball): Enclosure => ({ ...NO_EVIDENCE, ball }));
  const [result] = resultsOf(closure.program, inputs, {
    apply(definition, args) {
      const ball = tolerantly(
        (...balls) => encloseOperation(definition, balls),
        args.map((arg) => arg.ball),
      );
      return { ...NO_EVIDENCE, ball, hidden: ball.isKnown ? hiddenIn(ball, definition, [VARIABLE], args) : 0 };
    },
    solve: () => () => unknown,
    candidates: ({ ball }) => (ball.isInteger ? [ball.re.approximate()] : []),
    choose: (_, [chosen]) => chosen ?? unknown,
  });
  return result.hidden !== 0;
}

function onJump(closure: Closure, box: Ball): ComplexBall {
  const unknown = ComplexBall.unknown(box.bits);
  const snap = (x: Ball): Ball => halfIntegerIn(x) ?? x;
  const [result] = resultsOf(closure.program, closure.inputs([new ComplexBall(box)]), {
    apply(definition, args) {
      const jumps = (balls: ComplexBall[]): boolean =>
        regularityOf(definition, balls, (i) => balls[i].radiusTop > -Infinity) >= JUMP;
      const snapped = jumps(args) ? args.map(({ re, im }) => new ComplexBall(snap(re), snap(im))) : args;
      return tolerantly(
        (...balls) => (jumps(balls) ? (definition.onJump?.(...balls) ?? unknown) : encloseOperation(definition, balls)),
        snapped,
      );
    },
    solve: (solver, args) => {
      const moves = args.map((z) => z.radiusTop > -Infinity);
      const results = args.every(isKnown) ? solver.restrict?.(args, moves) : undefined;
      return (index) => (results && results[index].regularity <= CONTINUOUS ? results[index].value : unknown);
    },
    candidates: (index) => (index.isInteger ? [index.re.approximate()] : []),
    choose: (_, [chosen]) => chosen ?? unknown,
  });
  return result;
}

export function withSeries(body: Body): TaylorFunction {
  const { closure } = body;
  const { program } = closure;
  const inputsAt = (x: Ball): PowerSeries[] => inputsOf(closure, [PowerSeries.variable(new ComplexBall(x))]);
  return {
    scaleBits: body.scaleBits,
    at: (z) => body.at(z),
    on: (box) => body.on(box),
    seriesAt: (z) => onSeries(closure, [PowerSeries.variable(z)])[0],
    seriesOn(box, centre, gap) {
      const inner = innerSolve(closure);
      const registersAt = (x: Ball): PowerSeries[] => new OnSeries(inner).run(program, inputsAt(x));
      const about = centre && { registers: registersAt(centre), step: box.sub(centre) };
      return new Refined(inner, about, gap && registersAt(gap)).results(program, inputsAt(box))[0];
    },
    hasOnlyPoles: (box) => excludesZero(program, closure.inputs([new ComplexBall(box)])),
    onJump: (box) => onJump(closure, box),
    isContinuousOn: (box) => body.on(new ComplexBall(box)).regularity <= CONTINUOUS,
    hidesTermAt: (x) => hidesTermAt(closure, x),
  };
}
