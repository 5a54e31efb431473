// An inner sum whose limits move has no bounds that are sharp enough to choose a method by. The values that its terms
// are built from tell how far out it may change its ways, and a loose bound tells whether that matters.
import { ComplexBall } from '../../ball/complex';
import { complexHull, upperEnd } from '../../ball/interval';
import { JUMP, POLE, worst } from '../../ball/regularity';
import { log2Bound, type Restriction } from '../../calculus/function';
import { EXTREME_BITS } from '../../calculus/tolerance';
import { hullOf } from '../interpret/balls';
import { restrict } from '../interpret/boxes';
import type { Program } from '../interpret/program';
import type { Restricted, Solver } from '../term/term';

interface Terms {
  readonly program: Program;
  readonly isProduct: boolean;
  readonly isFinite: boolean;
}

export interface SolverWithTerms extends Solver {
  /** If it is a sum or product. */
  readonly terms?: Terms;
}

/** A value on a box of the outer variable. */
type OnBox = (box: ComplexBall) => Restriction;

/** Those values of every sum or product in a program, at the first index, at the last, and over all of them. */
export function innerTerms(program: Program, inputs: OnBox[]): OnBox[] {
  return program.instructions.flatMap(({ operation, registers }) => {
    const term = (operation as SolverWithTerms).terms?.program;
    if (!term) return [];
    const [first, last, ...captured] = registers.map((at) => registerOf(program, at, inputs));
    return [first, last, spanning(first, last)].flatMap((index) => [
      ...term.instructions.map(({ at }) => registerOf(term, at, [index, ...captured])),
      ...innerTerms(term, [index, ...captured]),
    ]);
  });
}

function registerOf(program: Program, at: number, inputs: OnBox[]): OnBox {
  if (at < inputs.length) return inputs[at];
  return (box) => {
    const args = inputs.map((input) => input(box));
    const values = args.map(({ value }) => value);
    const moves = values.map((z) => z.radiusTop > -Infinity);
    const own = restrict({ ...program, results: [at] }, values, moves);
    return {
      value: own.value,
      regularity: worst(own.regularity, ...args.map(({ regularity }) => regularity)),
      around: (z) => own.around(args.map(({ around }) => around(z))),
    };
  };
}

function spanning(first: OnBox, last: OnBox): OnBox {
  return (box) => {
    const [a, b] = [first(box), last(box)];
    return {
      value: hullOf([a.value, b.value], box.bits),
      regularity: worst(a.regularity, b.regularity),
      around: (z) => hullOf([a.around(z), b.around(z)], z.bits),
    };
  };
}

/** The result of a program, where the limits of its sums and products are integers. */
export function looseBound(program: Program, inputs: OnBox[]): OnBox {
  return registerOf(loosened(program), program.results[0], inputs);
}

function loosened(program: Program): Program {
  const instructions = program.instructions.map((instruction) => {
    const solver = instruction.operation as SolverWithTerms;
    if (!solver.terms?.isFinite) return instruction;
    const terms = { ...solver.terms, program: loosened(solver.terms.program) };
    const operation: Solver = { ...solver, restrict: (args, moves) => byCount(terms, args, moves) };
    return { ...instruction, operation };
  });
  return { ...program, instructions };
}

/** From the count of the terms and one enclosure of them all. */
function byCount({ program, isProduct }: Terms, args: ComplexBall[], moves: boolean[]): Restricted[] | undefined {
  const [first, last, ...captured] = args;
  const { bits } = first;
  const term = restrict(program, [complexHull(first, last), ...captured], [true, ...moves.slice(2)]);
  if (term.regularity === POLE) return undefined;
  const zero = ComplexBall.exact(0, bits);
  const signed = last.sub(first).add(1);
  const count = signed.re.sign > 0 ? signed : complexHull(signed, zero);
  const bounded = (value: ComplexBall): Restricted[] => [
    { value, regularity: JUMP, around: () => ComplexBall.unknown(bits) },
  ];
  if (!isProduct) return bounded(term.value.mul(count));
  const log2Factor = Math.min(Math.max(log2Bound(term.value), -EXTREME_BITS), EXTREME_BITS);
  const log2Most = Math.ceil(upperEnd(count.re.mul(log2Factor)).approximate()) + 1;
  if (!(log2Most < EXTREME_BITS)) return undefined;
  return bounded(zero.withError(Math.max(log2Most, -EXTREME_BITS), term.value.isReal));
}
