// Sums and products over the integers.
import type { Definition } from '../../api/definition';
import { ADD, MUL } from '../../api/operators/arithmetic';
import { ComplexBall } from '../../ball/complex';
import { ANALYTIC, worst } from '../../ball/regularity';
import type { ComplexPoint } from '../../calculus/function';
import { type Index, Summation } from '../../calculus/summation';
import { Exact } from '../../integer/exact';
import { Refusal } from '../../integer/refusal';
import { foldTree } from '../../integer/tree';
import { restrict } from '../interpret/boxes';
import type { Solving } from '../term/term';
import type { Method } from './binder';
import type { Body } from './body';
import { sumSeries } from './seriesRules';

/** An inner sum is bounded on a box term by term, up to this many. */
const MAX_BOX_TERMS = 1000;
/** A sum on a boundary is tried in exact arithmetic, up to this many terms. */
const MAX_EXACT_TERMS = 20_000;

function integerOf(z: ComplexBall): bigint | undefined {
  return z.isInteger && z.top < 2 ** 16 ? z.re.toFixedPoint(0) : undefined;
}

function indexOf(limit: ComplexPoint, bits: number): bigint {
  const z = limit(bits + Math.min(Math.max(0, limit(bits).top), 2 ** 16));
  const index = integerOf(z);
  if (index !== undefined) return index;
  throw new Refusal('domain', 'the limits must be integers; use round, floor or ceil');
}

/** The terms whose parts tell whether the result may hide something too small to see. */
function shownIndices(first: Index, last: Index): bigint[] {
  if (first > last) return [];
  if (typeof first === 'bigint') return typeof last === 'bigint' ? [first, last] : [first, first + 1n, first + 2n];
  return typeof last === 'bigint' ? [last, last - 1n, last - 2n] : [0n, 1n, 2n, -1n, -2n, -3n];
}

function exactly(f: Body, operation: Definition, first: bigint, count: number, context: Solving): Exact | undefined {
  if (count > MAX_EXACT_TERMS) return undefined;
  const terms: Exact[] = [];
  while (terms.length < count) {
    const term = f.exactAt(Exact.integer(first + BigInt(terms.length)));
    if (!term) return undefined;
    context.work.spend(term.length / 8);
    terms.push(term);
  }
  return foldTree(
    0,
    count,
    (j): Exact | undefined => terms[j],
    (x, y) => {
      const result = x && y && context.build(({ apply }) => apply(operation, x, y));
      return result instanceof Exact ? result : undefined;
    },
  );
}

export function seriesMethod(isProduct: boolean): Method {
  const operation = isProduct ? MUL : ADD;
  const combine = (values: ComplexBall[]): ComplexBall => values.reduce((x, y) => operation.enclose(x, y));
  return {
    allowsInfinity: true,
    isProduct,
    series: sumSeries(isProduct),
    solve(f, limits, bits, context) {
      const [first, last] = limits.map((limit) => (typeof limit === 'number' ? limit : indexOf(limit, bits)));
      for (const k of shownIndices(first, last)) f.revealAt(ComplexBall.exact(k, bits));
      const isFinite = typeof first === 'bigint' && typeof last === 'bigint' && first <= last;
      const exact =
        isFinite && context.isRetry ? exactly(f, operation, first, Number(last - first) + 1, context) : undefined;
      if (exact) return ComplexBall.fromExact(exact, bits);
      return new Summation(f, isProduct, bits, context.work, context.log2Error).over(first, last);
    },
    restrict(program, limits, captured, [, , ...moves]) {
      const [first, last] = limits.map(integerOf);
      if (first === undefined || last === undefined || last - first > MAX_BOX_TERMS) return undefined;
      if (last < first) {
        const value = ComplexBall.exact(isProduct ? 1 : 0, limits[0].bits);
        return { value, regularity: ANALYTIC, around: () => value };
      }
      const index = (j: number, bits: number): ComplexBall => ComplexBall.exact(first + BigInt(j), bits);
      const terms = Array.from({ length: Number(last - first) + 1 }, (_, j) =>
        restrict(program, [index(j, limits[0].bits), ...captured], [false, ...moves]),
      );
      return {
        value: combine(terms.map(({ value }) => value)),
        regularity: worst(...terms.map(({ regularity }) => regularity)),
        around: ([{ bits }, , ...rest]) => combine(terms.map(({ around }, j) => around([index(j, bits), ...rest]))),
      };
    },
  };
}
