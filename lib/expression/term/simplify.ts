// Forms that have a simpler equal, whose boxes are tighter or whose values stay exact.
import type { Definition } from '../../api/definition';
import { INTEGER_POWER, MUL, SQUARE } from '../../api/operators/arithmetic';
import { ABS, NORM } from '../../api/operators/parts';
import { Exact } from '../../integer/exact';
import { onAngles } from './angles';
import { type Builder, isApplication, type Term } from './term';

function isInteger(term: Term, n: bigint): boolean {
  return term instanceof Exact && term.isReal && term.re.bottom === 1n && term.re.top === n;
}

export function simplified(definition: Definition, args: Term[], { apply }: Builder): Term | undefined {
  const [x, y] = args;
  if (definition === MUL && x === y) return apply(SQUARE, x);
  if (definition === MUL && isInteger(x, 1n)) return y;
  if (definition !== INTEGER_POWER || !isInteger(y, 2n)) return onAngles(definition, args, apply);
  return isApplication(x) && x.operation === ABS ? apply(NORM, ...x.args) : apply(SQUARE, x);
}
