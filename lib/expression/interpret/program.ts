// Terms as functions of some of their parameters: a list of instructions that can be run many times, on values of any
// kind. What does not depend on those parameters is captured whole, as further inputs.
import type { Definition } from '../../api/definition';
import type { Site } from '../term/fault';
import {
  type Application,
  CHOICE,
  freeIn,
  isApplication,
  isDefinition,
  isSolver,
  type Operation,
  type Output,
  type Parameter,
  type Solver,
  type Term,
} from '../term/term';

export interface Instruction {
  readonly operation: Operation;
  /** Registers hold the parameters, then the captured terms, then the result of each instruction. */
  readonly registers: readonly number[];
  /** The register of its own result. */
  readonly at: number;
  readonly site: Site;
}

export interface Program {
  readonly captured: readonly Term[];
  readonly instructions: readonly Instruction[];
  /** The parameters and the captured terms together. */
  readonly inputCount: number;
  readonly results: readonly number[];
}

/** What the operations do to one kind of value: balls, boxes, power series, terms. A value is never `undefined`. */
export interface Semantics<T> {
  apply(definition: Definition, args: T[], instruction: Instruction): T;
  /** Each result by its index. */
  solve(solver: Solver, args: T[], instruction: Instruction): (index: number) => T;
  /** The positions among `count` options that the index of a choice may pick. Only those are computed… */
  candidates(index: T, count: number, instruction: Instruction): number[];
  /** …and this makes one value of them. */
  choose(index: T, candidates: T[], instruction: Instruction): T;
}

export function compile(roots: readonly Term[], parameters: readonly Parameter[]): Program {
  const nodes: Application[] = [];
  const captured: Term[] = [];
  const seen = new Set<Term>(roots);
  for (const term of seen) {
    if (!freeIn(term).some((parameter) => parameters.includes(parameter))) captured.push(term);
    else if (isApplication(term)) {
      nodes.push(term);
      term.args.forEach((arg) => seen.add(arg));
    }
  }
  nodes.sort((a, b) => a.depth - b.depth);
  const places = new Map<Term, number>([...parameters, ...captured, ...nodes].map((term, i) => [term, i]));
  const registerOf = (term: Term): number => places.get(term) as number;
  const instructions = nodes.map((node) => {
    const { operation, args, site } = node;
    return { operation, registers: args.map(registerOf), at: registerOf(node), site };
  });
  return { captured, instructions, inputCount: parameters.length + captured.length, results: roots.map(registerOf) };
}

/** A solver may spend as much as any that it calls. */
export function workShareOf({ instructions }: Program): number {
  return instructions.reduce(
    (most, { operation }) => Math.max(most, (isSolver(operation) && operation.workShare) || 1),
    1,
  );
}

export function hasSolver({ instructions }: Program): boolean {
  return instructions.some(({ operation }) => isSolver(operation));
}

/**
 * The one walk. It computes what the results need and no more, without recursion, and returns the registers, with gaps
 * for the options that were not chosen. The inputs come as two lists only to spare the caller a copy.
 */
export function run<T>(
  { instructions, inputCount, results }: Program,
  inputs: readonly T[],
  semantics: Semantics<T>,
  moreInputs: readonly T[] = [],
): T[] {
  const values = new Array<T>(inputCount + instructions.length);
  for (let i = 0; i < inputCount; i++) values[i] = i < inputs.length ? inputs[i] : moreInputs[i - inputs.length];
  let outputs: Map<number, (index: number) => T> | undefined;
  const pending: number[] = [];
  have(values, results, pending);
  while (pending.length > 0) {
    const at = pending[pending.length - 1];
    if (values[at] === undefined) {
      const instruction = instructions[at - inputCount];
      const { operation, registers } = instruction;
      if (operation === CHOICE) {
        if (!have(values, registers.slice(0, 1), pending)) continue;
        const index = values[registers[0]];
        const needed = semantics.candidates(index, registers.length - 1, instruction).map((i) => registers[i + 1]);
        if (!have(values, needed, pending)) continue;
        values[at] = semantics.choose(index, valuesAt(values, needed), instruction);
      } else if (!have(values, registers, pending)) continue;
      else if (isDefinition(operation)) {
        values[at] = semantics.apply(operation, valuesAt(values, registers), instruction);
      } else if (isSolver(operation)) {
        const output = semantics.solve(operation, valuesAt(values, registers), instruction);
        (outputs ??= new Map()).set(at, output);
        values[at] = output(0);
      } else values[at] = outputs?.get(registers[0])?.((operation as Output).index) as T;
    }
    pending.pop();
  }
  return values;
}

/** Whether all of these registers are filled. Those that are not come next, from left to right. */
function have<T>(values: T[], registers: readonly number[], pending: number[]): boolean {
  const { length } = pending;
  for (let i = registers.length - 1; i >= 0; i--) if (values[registers[i]] === undefined) pending.push(registers[i]);
  return pending.length === length;
}

/** The results alone. */
export function resultsOf<T>(program: Program, inputs: readonly T[], semantics: Semantics<T>): T[] {
  return valuesAt(run(program, inputs, semantics), program.results);
}

function valuesAt<T>(values: T[], registers: readonly number[]): T[] {
  return registers.length === 2 ? [values[registers[0]], values[registers[1]]] : registers.map((at) => values[at]);
}
