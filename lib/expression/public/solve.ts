// One call of the library's calculus, from its operands to a result of the right kind.
import type { Definition } from '../../api/definition';
import { Ball } from '../../ball/ball';
import { ComplexBall } from '../../ball/complex';
import { entire } from '../../ball/regularity';
import { Accuracy } from '../../callbacks/accuracy';
import { Callback, Thrown } from '../../callbacks/callback';
import { precisionScale, scale } from '../../fixed/precision';
import { type Complex, isComplex } from '../../fixed/values';
import { notReal } from '../../rounding/driver';
import { bind, type Method } from '../bind/binder';
import type { Evaluator } from '../interpret/evaluator';
import { explained } from '../term/fault';
import { signOfInfinity } from '../term/infinity';
import type { Term } from '../term/term';
import { evaluationFor } from './expression';
import { bodyOf, isText, limitOf, startOf } from './operands';

/** An enclosure may fall short of its precision by this much. */
const SLACK_BITS = 16;

/** The real part, once the imaginary one is too small to matter. Beside a branch point it may not be exactly zero. */
export const REAL_RESULT: Definition = {
  name: 're',
  parameters: ['z'],
  summary: 'a value that must be real',
  isArithmetic: true,
  isScaleFree: true,
  domain: entire,
  enclose(z) {
    if (z.im.sign !== 0) throw notReal();
    const isNegligible = z.im.top < Math.max(z.re.top, 0) - Math.min(z.bits - SLACK_BITS, scale.bits + 2);
    return isNegligible ? z.realPart() : new ComplexBall(z.re.withError(z.im.top));
  },
};

export interface Call {
  readonly name: string;
  /** As they were passed, for an error. */
  readonly args: readonly unknown[];
  /** The limits or points. */
  readonly limits: readonly unknown[];
  /** The last argument, which may ask a program's own function for fewer decimals. */
  readonly options?: unknown;
  /** The function may be `lhs = rhs`, and the limits are only where the search starts. */
  readonly isEquation?: boolean;
  method(isComplex: boolean): Method;
  /** The limits come in units of the last place, or as ±Infinity. */
  withCallback(f: Callback, limits: (Ball | number)[]): bigint;
}

export function solve({
  name,
  args,
  limits,
  options,
  isEquation,
  method,
  withCallback,
}: Call): bigint | Complex<bigint> {
  try {
    const accuracy = new Accuracy(options);
    const evaluation = evaluationFor(args);
    const body = bodyOf(args[0], evaluation, isEquation);
    const terms = limits.map((x) => (isEquation ? startOf : limitOf)(x, evaluation));
    const hasComplex = isComplexProblem(limits, terms, evaluation);
    if (!body) {
      if (hasComplex) throw new TypeError('a function of bigints is real; for complex limits give it as text');
      const f = new Callback(args[0] as (x: bigint) => unknown, accuracy);
      const units = terms.map((term) => unitsOf(term, f.bits, method(false), evaluation));
      return accuracy.rounded(withCallback(f, units));
    }
    const term = evaluation.make((context) => {
      const result = bind(method(hasComplex), [...body, ...terms], context);
      return hasComplex ? result : context.apply(REAL_RESULT, result);
    });
    const [result] = evaluation.scaled([term], false);
    return hasComplex ? result : result.re;
  } catch (error) {
    if (error instanceof Thrown) throw error.error;
    throw explained(error, name, args);
  }
}

/** Whether a limit or point is complex, which makes the result so. `terms` are those of the `limits`. */
export function isComplexProblem(limits: readonly unknown[], terms: readonly Term[], evaluator: Evaluator): boolean {
  return limits.some((x, i) => isComplex(x) || (isText(x) && !roughly(terms[i], evaluator).isReal));
}

function roughly(term: Term, evaluator: Evaluator): ComplexBall {
  if (signOfInfinity(term) !== 0) return ComplexBall.exact(0, 64);
  return evaluator.enclose(term, { bits: 64, resultBits: scale.bits }).ball;
}

function unitsOf(term: Term, bits: number, { allowsInfinity }: Method, evaluator: Evaluator): Ball | number {
  if (allowsInfinity && signOfInfinity(term) !== 0) return signOfInfinity(term) * Infinity;
  const precision = bits + Math.min(Math.max(0, roughly(term, evaluator).top), 2 ** 16);
  const { re } = evaluator.enclose(term, { bits: precision, resultBits: scale.bits }).ball;
  if (!re.isKnown || re.radiusTop > -scale.bits)
    throw new RangeError('a limit has no sharp value; give it as a number');
  const units = re.mul(Ball.exact(precisionScale, precision));
  const nearest = Ball.exact(units.toNearest(), precision);
  return units.sub(nearest).sign === 0 ? nearest : units.midpoint();
}
