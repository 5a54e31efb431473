// A program on boxes that may hold poles. Each value is a quotient of two bounded functions, so where it is defined, it is
// not zero unless the dividend is.
import type { Definition } from '../../api/definition';
import { ADD, DIV, INTEGER_POWER, MUL, NEG, SQUARE, SUB } from '../../api/operators/arithmetic';
import { ComplexBall } from '../../ball/complex';
import { POLE, regularityOf } from '../../ball/regularity';
import { integerPower } from '../../elementary/power';
import { unlessRefused } from '../../integer/refusal';
import { tolerantly } from '../../taylor/apply';
import { encloseOperation, isKnown } from './balls';
import { type Program, resultsOf, type Semantics } from './program';

type Quotient = readonly [top: ComplexBall, bottom: ComplexBall];

const RULES = /* @__PURE__ */ new Map<Definition, (x: Quotient, y: Quotient) => Quotient | undefined>([
  [ADD, ([a, b], [c, d]) => [a.mul(d).add(c.mul(b)), b.mul(d)]],
  [SUB, ([a, b], [c, d]) => [a.mul(d).sub(c.mul(b)), b.mul(d)]],
  [MUL, ([a, b], [c, d]) => [a.mul(c), b.mul(d)]],
  [DIV, ([a, b], [c, d]) => [a.mul(d), b.mul(c)]],
  [NEG, ([a, b]) => [a.neg(), b]],
  [SQUARE, ([a, b]) => [a.square(), b.square()]],
  [
    INTEGER_POWER,
    ([a, b], [n]) => {
      if (!n.isInteger || n.top >= 50) return undefined;
      const [top, bottom] = [a, b].map((z) => integerPower(z, Math.abs(n.re.approximate())));
      return n.re.sign < 0 ? [bottom, top] : [top, bottom];
    },
  ],
]);

/** True only if the result is not zero anywhere on the boxes. */
export function excludesZero(program: Program, inputs: ComplexBall[]): boolean {
  const [one, unknown] = [ComplexBall.exact(1, inputs[0].bits), ComplexBall.unknown(inputs[0].bits)];
  const semantics: Semantics<Quotient> = {
    apply(definition, args) {
      const values = args.map(([top, bottom]) => (bottom.mayBeZero ? unknown : top.div(bottom)));
      const isBounded = values.every(isKnown) && regularityOf(definition, values, () => true) < POLE;
      if (isBounded) return [tolerantly((...boxes) => encloseOperation(definition, boxes), values), one];
      const own = values.every(isKnown) ? unlessRefused(() => definition.asQuotient?.(...values)) : undefined;
      return own ?? RULES.get(definition)?.(args[0], args[1]) ?? [unknown, one];
    },
    solve: () => () => [unknown, one],
    candidates: () => [],
    choose: () => [unknown, one],
  };
  const [[top, bottom]] = resultsOf(
    program,
    inputs.map((z): Quotient => [z, one]),
    semantics,
  );
  return top.isKnown && bottom.isKnown && !top.mayBeZero;
}
