// A program on boxes: its enclosure, the worst that its operations report, and its analytic continuation from there.
import type { Definition } from '../../api/definition';
import { ComplexBall } from '../../ball/complex';
import { ANALYTIC, CONTINUOUS, JUMP, POLE, type Regularity, worst, regularityOf } from '../../ball/regularity';
import type { Branch } from '../../elementary/continuations';
import { unlessRefused } from '../../integer/refusal';
import type { Restricted, Solver } from '../term/term';
import { encloseOperation, hullOf, isKnown, isOpenBox, positionsIn } from './balls';
import { centredForm, needsTightBox } from './centredForm';
import { type Instruction, type Program, resultsOf, run, type Semantics } from './program';

/** A register on the boxes. */
export interface OnBox {
  readonly value: ComplexBall;
  /** The worst on the way to it. */
  readonly regularity: Regularity;
  /** A value that stays exact on the boxes does not. */
  readonly moves: boolean;
  /** The analytic function of the instruction's arguments that it agrees with. */
  readonly branch?: Branch;
}

/** A refusal on a box says only that the box is too wide, or holds a pole. */
function tolerantly(enclose: () => ComplexBall, bits: number): ComplexBall {
  return unlessRefused(enclose) ?? ComplexBall.unknown(bits);
}

function following(args: OnBox[], value: ComplexBall, own: Regularity, branch?: Branch): OnBox {
  const regularity = args.reduce((most, arg) => worst(most, arg.regularity), value.isKnown ? own : POLE);
  return { value, regularity, moves: value.radiusTop > -Infinity && args.some((arg) => arg.moves), branch };
}

function branchOf(definition: Definition, args: OnBox[], regularity: Regularity, enclose: Branch): Branch | undefined {
  if (!args.some((arg) => arg.moves)) return enclose;
  if (definition.realOnly || regularity === CONTINUOUS) {
    return regularity <= CONTINUOUS ? definition.continuation?.(...args.map((arg) => arg.value)) : undefined;
  }
  return (...around) =>
    regularityOf(definition, around, (i) => args[i].moves) === ANALYTIC
      ? enclose(...around)
      : ComplexBall.unknown(around[0].bits);
}

/** As arguments that follow the index of a sum do. */
function holdManyIntegers(args: OnBox[]): boolean {
  const others = args.filter(({ value }) => !value.isInteger);
  return others.length > 0 && others.every(({ value, moves }) => moves && value.isReal && value.radiusTop > 0);
}

class OnBoxes implements Semantics<OnBox> {
  /** The results of each solver, by its register. */
  readonly inner = new Map<number, Restricted[] | undefined>();

  constructor(
    private readonly program: Program,
    private readonly bits: number,
    /** Each input that moves does so in both directions of the plane. */
    private readonly isOpen: boolean,
  ) {}

  apply(definition: Definition, args: OnBox[], { at }: Instruction): OnBox {
    const boxes = args.map((arg) => arg.value);
    if (!boxes.every(isKnown)) return following(args, ComplexBall.unknown(this.bits), POLE);
    if (definition.overIntegers && holdManyIntegers(args)) {
      return following(args, definition.overIntegers(...boxes), JUMP);
    }
    const movers = args.flatMap((arg, i) => (arg.moves ? [i] : []));
    const isTightened =
      definition.isCostly && !definition.realOnly && movers.length === 1 && needsTightBox(this.program, at);
    const enclose: Branch = (...around) => {
      const plain = encloseOperation(definition, around);
      const tight = isTightened ? tolerantly(() => centredForm(definition, around, movers[0], plain), 0) : plain;
      return tight.isKnown ? tight : plain;
    };
    const own = regularityOf(definition, boxes, (i) => args[i].moves);
    const value = tolerantly(() => enclose(...boxes), this.bits);
    return following(args, value, own, branchOf(definition, args, own, enclose));
  }

  solve(solver: Solver, args: OnBox[], { at }: Instruction): (index: number) => OnBox {
    const boxes = args.map((arg) => arg.value);
    const moves = args.map((arg) => arg.moves);
    const results = boxes.every(isKnown) ? solver.restrict?.(boxes, moves) : undefined;
    this.inner.set(at, results);
    return (index) =>
      following(args, results?.[index]?.value ?? ComplexBall.unknown(this.bits), results?.[index]?.regularity ?? POLE);
  }

  candidates(index: OnBox, count: number): number[] {
    return positionsIn(index.value, count);
  }

  choose(index: OnBox, candidates: OnBox[]): OnBox {
    if (this.isOpen && candidates.length === 1 && index.regularity <= CONTINUOUS) return candidates[0];
    const value = hullOf(
      candidates.map((option) => option.value),
      this.bits,
    );
    return following([index, ...candidates], value, candidates.length === 1 ? ANALYTIC : JUMP);
  }
}

/** The second walk: each instruction by the branch that it took on the boxes. */
class Continued implements Semantics<ComplexBall> {
  constructor(
    private readonly registers: readonly OnBox[],
    private readonly inner: OnBoxes['inner'],
    private readonly bits: number,
  ) {}

  apply(_: Definition, args: ComplexBall[], { at }: Instruction): ComplexBall {
    const { value, branch } = this.registers[at];
    if (value.radiusTop === -Infinity) return value.withBits(this.bits);
    return branch && args.every(isKnown)
      ? tolerantly(() => branch(...args), this.bits)
      : ComplexBall.unknown(this.bits);
  }

  solve(_: Solver, args: ComplexBall[], { at }: Instruction): (index: number) => ComplexBall {
    const results = args.every(isKnown) ? this.inner.get(at) : undefined;
    return (index) => tolerantly(() => results?.[index]?.around(args) ?? ComplexBall.unknown(this.bits), this.bits);
  }

  candidates(_: ComplexBall, count: number, { registers }: Instruction): number[] {
    const positions = positionsIn(this.registers[registers[0]].value, count);
    return positions.length === 1 ? positions : [];
  }

  choose(_: ComplexBall, candidates: ComplexBall[]): ComplexBall {
    return hullOf(candidates, this.bits);
  }
}

export interface ProgramOnBoxes {
  /** With gaps for the options that were not chosen. */
  readonly registers: readonly OnBox[];
  /** The continuation of all results at once. */
  around(boxes: ComplexBall[]): ComplexBall[];
}

/** `moves` tells which of the inputs vary. */
export function runOnBoxes(program: Program, inputs: ComplexBall[], moves: readonly boolean[]): ProgramOnBoxes {
  const isOpen = inputs.every((z, i) => !moves[i] || isOpenBox(z));
  const semantics = new OnBoxes(program, inputs[0].bits, isOpen);
  const given = inputs.map((value, i): OnBox => ({ value, regularity: ANALYTIC, moves: moves[i] }));
  const registers = run(program, given, semantics);
  return {
    registers,
    around: (boxes) => resultsOf(program, boxes, new Continued(registers, semantics.inner, boxes[0].bits)),
  };
}

/** For a program with one result. */
export function restrict(program: Program, inputs: ComplexBall[], moves: readonly boolean[]): Restricted {
  const { registers, around } = runOnBoxes(program, inputs, moves);
  const { value, regularity } = registers[program.results[0]];
  return { value, regularity, around: (boxes) => around(boxes)[0] };
}
