// The body of an integral, root or sum, as the function of one variable that lib/calculus asks about.
import { ComplexBall } from '../../ball/complex';
import { ANALYTIC } from '../../ball/regularity';
import { type BallFunction, type ComplexPoint, type Restriction } from '../../calculus/function';
import { substituted } from '../../calculus/substitution';
import type { Tails } from '../../calculus/tails';
import { scalarAt } from '../../expansion/points';
import type { Expandable } from '../../expansion/search';
import { tailsOf } from '../../expansion/tails';
import type { Exact } from '../../integer/exact';
import { restrict } from '../interpret/boxes';
import { expandable } from '../interpret/expansions';
import { hasSolver } from '../interpret/program';
import { isDefinition } from '../term/term';
import { type Closure, shortValueOf } from './closure';
import { innerTerms, looseBound } from './innerTerms';
import { scaleBitsOf } from './scale';

/** The errors of the pieces of an inner integral add up. */
const INNER_GUARD_BITS = 12;
/** Units of work for an instruction on boxes, beside its arithmetic. */
const BOX_COST = 1;

export class Body implements BallFunction {
  readonly scaleBits: number;
  readonly expansion: Expandable;
  readonly tails: Tails;
  private readonly moves: boolean[];
  private readonly isNested: boolean;

  constructor(readonly closure: Closure) {
    const constants = closure.captured.map((point) => (bits: number) => scalarAt(point, bits));
    this.expansion = expandable(closure.program, constants);
    this.tails = tailsOf(this.expansion, constants);
    this.moves = [true, ...closure.captured.map(() => false)];
    this.isNested = hasSolver(closure.program);
    this.scaleBits = scaleBitsOf(closure);
  }

  at(z: ComplexBall, log2Error?: number): ComplexBall {
    const { closure } = this;
    const within = (log2Inner?: number): ComplexBall =>
      closure.registersAt([z], log2Inner)?.[closure.program.results[0]] ?? ComplexBall.unknown(z.bits);
    if (log2Error === undefined || !this.isNested) return within();
    // What an inner integral leaves out may meet a large factor, or a pole.
    const value = within(Math.floor(log2Error) - INNER_GUARD_BITS);
    return value.isKnown && value.radiusTop <= Math.max(log2Error + 2, value.top - z.bits + 32) ? value : within();
  }

  on(box: ComplexBall): Restriction {
    const { closure } = this;
    closure.context.work.spend(BOX_COST * closure.program.instructions.length);
    const { value, regularity, around } = restrict(closure.program, closure.inputs([box]), this.moves);
    return { value, regularity, around: (z) => around(closure.inputs([z])) };
  }

  parts(): BallFunction[] {
    const { instructions, results } = this.closure.program;
    return instructions.filter(({ at }) => at !== results[0]).map(({ at }) => new Body(this.closure.upTo(at)));
  }

  opened(): BallFunction | undefined {
    const { closure, scaleBits } = this;
    const inputs = this.moves.map((_, i) => (box: ComplexBall): Restriction => {
      const around = (z: ComplexBall): ComplexBall => closure.inputs([z])[i];
      closure.context.work.spend(BOX_COST);
      return { value: around(box), regularity: ANALYTIC, around };
    });
    const asFunction = (on: BallFunction['on']): BallFunction => ({ at: (z) => on(z).value, on, scaleBits });
    const parts = innerTerms(closure.program, inputs).map(asFunction);
    return parts.length > 0 ? { ...asFunction(looseBound(closure.program, inputs)), parts: () => parts } : undefined;
  }

  phases(): BallFunction[] {
    return this.closure.program.instructions.flatMap(({ operation, registers }) => {
      const period = isDefinition(operation) ? operation.period : undefined;
      if (!period) return [];
      const frequency = ({ bits }: ComplexBall): ComplexBall => new ComplexBall(period(bits).inv());
      return [substituted(new Body(this.closure.upTo(registers[0])), (x) => x, frequency)];
    });
  }

  /** Shows the values on the way to f(z) to the caller, who may be about to assume something. */
  revealAt(z: ComplexBall): void {
    const { closure } = this;
    if (closure.context.isRetry) closure.context.notice(closure.registersAt([z]) ?? []);
  }

  /** f at a rational point, if it is rational. */
  exactAt(x: Exact): Exact | undefined {
    return this.closure.exactAt([x]);
  }

  /** f at one point by the evaluator, which can take it to lie on a jump, or explain a pole. */
  valueAt(x: ComplexPoint, bits: number): ComplexBall {
    const { closure } = this;
    return closure.context.resolve(closure.termAt([shortValueOf(x(bits)) ?? x]), bits);
  }
}
