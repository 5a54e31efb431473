// A program on power series.
import type { Definition } from '../../api/definition';
import { DIV } from '../../api/operators/arithmetic';
import type { Ball } from '../../ball/ball';
import { ComplexBall } from '../../ball/complex';
import { ANALYTIC, CONTINUOUS, regularityOf } from '../../ball/regularity';
import { isPole, isRefusal } from '../../integer/refusal';
import { applyToSeries, onCircle, stretched, withStepsFixed } from '../../taylor/apply';
import { tightened } from '../../taylor/form';
import { COMPLEX_VALUED, type Kind, kindOf, PowerSeries, REAL } from '../../taylor/series';
import type { InnerSolve, Restricted, Solver } from '../term/term';
import { hullOf, isKnown, isOpenBox, positionsIn } from './balls';
import { type Instruction, type Program, run, type Semantics } from './program';

/** A coefficient asks for those of its operands, so a longer program is worked through from its start. */
const MAX_RECURSION = 200;

export function isNarrow(z: ComplexBall): boolean {
  return z.radiusTop < Math.max(z.top, 0) - z.bits / 2;
}

export class OnSeries implements Semantics<PowerSeries> {
  private isOpen = false;

  constructor(private readonly inner: InnerSolve) {}

  /** The registers. */
  run(program: Program, inputs: PowerSeries[]): PowerSeries[] {
    this.isOpen = inputs.every((x) => x.degree === 0 || isOpenBox(x.value));
    return run(program, inputs, this);
  }

  results(program: Program, inputs: PowerSeries[]): PowerSeries[] {
    const registers = this.run(program, inputs);
    const results = program.results.map((at) => registers[at]);
    if (program.instructions.length <= MAX_RECURSION) return results;
    return results.map((result) => {
      const rule = (k: number): ComplexBall => (registers.forEach((each) => each.at(k)), result.at(k));
      return new PowerSeries(rule, result.kind, result.degree, result.pole);
    });
  }

  apply(definition: Definition, args: PowerSeries[]): PowerSeries {
    return applyToSeries(definition, args);
  }

  /** By the solver's own rule; or, where it is analytic, from its values on a circle. */
  solve(solver: Solver, args: PowerSeries[]): (index: number) => PowerSeries {
    if (args.some((x) => x.isStep)) return (index) => withStepsFixed(args, (fixed) => this.solve(solver, fixed)(index));
    const values = args.map((x) => x.value);
    if (!values.every(isKnown)) return () => args[0].unknown();
    const moves = args.map((x) => x.degree > 0);
    let restricted: readonly Restricted[] | undefined;
    const onBoxes = (index: number): Restricted | undefined =>
      (restricted ??= solver.restrict?.(args.map(stretched), moves) ?? [])[index];
    let solved: ComplexBall[] | undefined;
    const valueOf = (index: number): ComplexBall =>
      (values.every(isNarrow) ? (solved ??= this.solved(solver, values))[index] : undefined) ??
      onBoxes(index)?.value ??
      ComplexBall.unknown(values[0].bits);
    if (!moves.includes(true)) return (index) => PowerSeries.constant(valueOf(index));

    const own = solver.series?.(args, { solve: (points) => this.solved(solver, points), inner: this.inner });
    return (index) => {
      if (own) return own[index];
      const [value, local] = [valueOf(index), onBoxes(index)];
      if (local?.regularity !== ANALYTIC || !value.isKnown) return PowerSeries.notAnalytic(value);
      const at = (...points: ComplexBall[]): ComplexBall =>
        this.solved(solver, points)[index] ?? ComplexBall.unknown(value.bits);
      const kind = Math.max(kindOf(...args), local.value.isReal ? REAL : COMPLEX_VALUED) as Kind;
      return onCircle((...boxes) => local.around(boxes), at, args, value, kind);
    };
  }

  candidates(index: PowerSeries, count: number): number[] {
    return positionsIn(index.value, count);
  }

  choose(index: PowerSeries, candidates: PowerSeries[]): PowerSeries {
    if (candidates.length === 1) return this.isOpen ? candidates[0] : candidates[0].whereAnalytic(index);
    return PowerSeries.notAnalytic(
      hullOf(
        candidates.map((x) => x.value),
        index.bits,
      ),
    );
  }

  private solved(solver: Solver, args: ComplexBall[]): ComplexBall[] {
    try {
      return this.inner(solver, args);
    } catch (error) {
      if (isPole(error) || isRefusal(error, 'domain', 'inexact')) return [];
      throw error;
    }
  }
}

/** For arguments whose values on a whole stretch lie on a cut, as those of atan(ix) may. */
function alongCut(definition: Definition, args: PowerSeries[], value: ComplexBall): PowerSeries | undefined {
  const values = args.map((x) => x.value);
  const isOnCut = value.isKnown && regularityOf(definition, values, (i) => args[i].degree > 0) === CONTINUOUS;
  const branch = isOnCut ? definition.continuation?.(...values) : undefined;
  return branch && onCircle(branch, branch, args, value, COMPLEX_VALUED);
}

type Registers = readonly (PowerSeries | undefined)[];

/** On a real box that has some width, with the help of the registers at two points in it. */
export class Refined extends OnSeries {
  constructor(
    inner: InnerSolve,
    /** `step` holds every distance from the centre. */
    private readonly centre?: { readonly registers: Registers; readonly step: Ball },
    private readonly atGap: Registers = [],
  ) {
    super(inner);
  }

  override apply(definition: Definition, args: PowerSeries[], instruction?: Instruction): PowerSeries {
    const plain = super.apply(definition, args);
    if (!instruction || plain.at(1).isKnown) return plain;
    const zeros = definition === DIV ? this.commonZeros(instruction) : 0;
    const refined = args.map((x, i) => {
      // With v exact zeros at p, coefficient k of g / (x − p)ᵛ is a mean of coefficient k + v of g between x and p.
      if (zeros > 0) return new PowerSeries((k) => x.at(k + zeros), x.kind, Math.max(0, x.degree - zeros));
      if (x.isStep) return x;
      const atCentre = this.centre?.registers[instruction.registers[i]];
      const tight = this.centre && atCentre ? tightened(x, atCentre, this.centre.step) : x;
      // Values on a whole stretch show what the way in which a series was built may not.
      return tight.kind === COMPLEX_VALUED && tight.value.isReal ? tight.realPart() : tight;
    });
    const result = super.apply(definition, refined);
    return result.at(1).isKnown || definition.isArithmetic
      ? result
      : (alongCut(definition, refined, result.value) ?? result);
  }

  /** How many zeros cancel at the gap, if the quotient has a limit there. */
  private commonZeros({ registers, at }: Instruction): number {
    const [top, bottom, quotient] = [...registers, at].map((register) => this.atGap[register]);
    return top?.value.isZero && bottom?.value.isZero && quotient?.value.isKnown ? bottom.leadingZeros() : 0;
  }
}
