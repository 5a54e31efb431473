import { attempt, explain } from '../fixed/checks';
import { doubleProduct, doubleQuotient, doubleSum, scaledProduct, scaledQuotient } from '../fixed/exactArithmetic';
import { divideScaled, multiplyScaled } from '../fixed/multiply';
import { decimals } from '../fixed/precision';
import type { Complex, Numeric, Result, ResultOfAll } from '../fixed/values';
import { checkSize } from '../integer/limits';
import { onOperands, partwise } from './operands';

function sum(terms: bigint[]): bigint {
  return checkSize(
    terms.reduce((a, b) => a + b),
    decimals,
  );
}

function isFinite({ re, im }: Complex<number>): boolean {
  return Number.isFinite(re) && Number.isFinite(im);
}

/**
 * The sum of one or more values. On doubles it is rounded once. Two real bigints can simply use `+`.
 * @example
 * add(1e100, 1, -1e100); // => 1
 */
export function add<Args extends Numeric[]>(...terms: Args): ResultOfAll<Args> {
  return attempt('add', terms, () => partwise(terms, sum, doubleSum)) as ResultOfAll<Args>;
}

/**
 * x − y.
 * @example
 * A(sub(A(0.3), 0.1)); // => 0.2
 */
export function sub<X extends Numeric, Y extends Numeric>(x: X, y: Y): Result<X, Y> {
  return attempt('sub', [x, y], () =>
    partwise(
      [x, y],
      ([a, b]) => sum([a, -b]),
      ([a, b]) => a - b,
    ),
  ) as Result<X, Y>;
}

/**
 * −x.
 * @example
 * neg(complex(1, -2)); // => { re: -1, im: 2 }
 */
export function neg<X extends Numeric>(x: X): Result<X> {
  return attempt('neg', [x], () =>
    partwise(
      [x],
      ([a]) => -a,
      ([a]) => -a,
    ),
  ) as Result<X>;
}

function multiplyDoubles(factors: Complex<number>[], allReal: boolean): Complex<number> {
  if (allReal && factors.length === 2) return { re: factors[0].re * factors[1].re, im: 0 };
  if (allReal && factors.some(({ re }) => re === 0 || !Number.isFinite(re))) {
    // Only the signs of the ordinary factors matter, and so they cannot overflow on the way.
    return { re: factors.reduce((product, { re }) => product * (Number.isFinite(re) ? Math.sign(re) : re), 1), im: 0 };
  }
  const naive = factors.reduce((a, b) => ({ re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re }));
  if (!factors.every(isFinite)) return naive;
  // Integers have no −0, which tells the side of a cut; the naive product keeps it.
  const { re, im } = doubleProduct(factors);
  return { re, im: im === 0 && naive.im === 0 ? naive.im : im };
}

/**
 * The product of one or more values, rounded once.
 * @example
 * toFixed(mul(A(1.5), A(2), 3), 1); // => '9.0'
 */
export function mul<Args extends Numeric[]>(...factors: Args): ResultOfAll<Args> {
  const a = factors[0];
  const b = factors[1];
  try {
    const isPlain = factors.length === 2 && typeof a === 'bigint' && typeof b === 'bigint';
    return (isPlain ? multiplyScaled(a, b) : onOperands(factors, scaledProduct, multiplyDoubles)) as ResultOfAll<Args>;
  } catch (error) {
    throw explain(error, 'mul', factors);
  }
}

function divide(x: unknown, y: unknown): Numeric {
  return onOperands(
    [x, y],
    ([a, b]) => (a.im === 0n && b.im === 0n ? { re: divideScaled(a.re, b.re), im: 0n } : scaledQuotient(a, b)),
    ([a, b]) => {
      if (b.im === 0) return { re: a.re / b.re, im: a.im / b.re };
      if (isFinite(a) && isFinite(b)) return doubleQuotient(a, b);
      return isFinite(a) && Math.hypot(b.re, b.im) === Infinity ? { re: 0, im: 0 } : { re: NaN, im: NaN };
    },
  );
}

/**
 * x / y. A `bigint` divisor of zero is a `RangeError`.
 * @example
 * toFixed(div(A(2), A(3))); // => '0.66666666666666666667'
 */
export function div<X extends Numeric, Y extends Numeric>(x: X, y: Y): Result<X, Y> {
  try {
    return (typeof x === 'bigint' && typeof y === 'bigint' ? divideScaled(x, y) : divide(x, y)) as Result<X, Y>;
  } catch (error) {
    throw explain(error, 'div', [x, y]);
  }
}

/**
 * 1 / x.
 * @example
 * inv(complex(3, 4)); // => { re: 0.12, im: -0.16 }
 */
export function inv<X extends Numeric>(x: X): Result<X> {
  return attempt('inv', [x], () => divide(1, x)) as Result<X>;
}
