// Calculus as the calculator writes it.
import { bind, type Method } from '../bind/binder';
import { DERIVATIVE } from '../bind/derivative';
import { INTEGRAL } from '../bind/integral';
import { LIMIT } from '../bind/limit';
import { rootMethod } from '../bind/root';
import { seriesMethod } from '../bind/series';
import { type Callable, type Context, type Deferred, onNumbers, signature } from '../term/callable';
import { Fault } from '../term/fault';
import type { Parameter } from '../term/term';
import { isList, isMatrix, mapTerms, numberOf, type Value } from '../term/value';
import { rootOfSystem, solveOde } from './equations';
import { combined, overEntries, tabulated } from './lists';

/** A linear operation works on each entry of a body that is a list, and maps over a list of limits. */
function entrywise(method: Method): (args: Value[], context: Context) => Value {
  return ([body, ...rest], context) =>
    onNumbers((limits) => mapTerms(body, (term) => bind(method, [term, ...limits], context)))(rest, context);
}

/** Where the shape of a list inside it depends on the index, or its factors are matrices, it is written out. */
function series(name: 'sum' | 'product'): Callable {
  const isProduct = name === 'product';
  const expandLazily = (args: Deferred[], context: Context): Value => {
    const rest = args.slice(1).map((arg) => arg());
    const writtenOut = (): Value => combined(tabulated(args, context), isProduct, context);
    let body: Value;
    try {
      body = args[0]();
    } catch (error) {
      if (error instanceof Fault && error.dependsOn?.includes(rest[0] as Parameter)) return writtenOut();
      throw error;
    }
    return isProduct && isMatrix(body) ? writtenOut() : entrywise(seriesMethod(isProduct))([body, ...rest], context);
  };
  const summary = `the ${name} over the integers; a limit may be inf`;
  return { ...signature(name, 'expr, k, from, to', summary), binds: [1], expandLazily, overload: overEntries(name) };
}

export function calculusFunctions(): Callable[] {
  return [
    {
      ...signature('integrate', 'expr, x, a, b', 'the integral along the straight line; an end may be inf'),
      binds: [1],
      expand: entrywise(INTEGRAL),
    },
    {
      ...signature(
        'findRoot',
        'expr, x, start, end?',
        'a root near the start, or between two ends; lists give a system',
      ),
      binds: [1],
      takesEquations: true,
      expand: (args, context) =>
        args.slice(0, 2).some(isList) ? rootOfSystem(args, context) : bind(rootMethod(), args.map(numberOf), context),
    },
    {
      ...signature('derivative', 'expr, x, at, order?', 'the derivative at a point'),
      binds: [1],
      expand: entrywise(DERIVATIVE),
    },
    {
      ...signature(
        'limit',
        'expr, x, at, side?',
        'the limit at a point or at inf; side 1 is from above, -1 from below',
      ),
      binds: [1],
      expand: entrywise(LIMIT),
    },
    solveOde(),
    series('sum'),
    series('product'),
  ];
}
