// The operations that need the order of the real line.
import { attempt, checkReal } from '../fixed/checks';
import { toScaled } from '../fixed/convert';
import { isArbitrary, type Real, type Result, type ResultOfAll } from '../fixed/values';
import { divisionByZero } from '../integer/refusal';

function foldReals(
  name: string,
  args: readonly unknown[],
  onScaled: (a: bigint, b: bigint) => bigint,
  onDoubles: (a: number, b: number) => number,
): Real {
  return attempt(name, args, () => {
    const values = (args.length > 0 ? args : [undefined]).map(checkReal);
    if (values.some(isArbitrary)) return values.map(toScaled).reduce((a, b) => onScaled(a, b));
    return values.map(Number).reduce((a, b) => onDoubles(a, b));
  });
}

function remainder(a: bigint, b: bigint): bigint {
  if (b === 0n) throw divisionByZero();
  return a % b;
}

/**
 * The remainder with the sign of x, as `%` gives it.
 * @example
 * A(rem(A(-7.5), 2)); // => -1.5
 */
export function rem<X extends Real, Y extends Real>(x: X, y: Y): Result<X, Y> {
  return foldReals('rem', [x, y], remainder, (a, b) => a % b) as Result<X, Y>;
}

/**
 * The remainder with the sign of y: x − y·floor(x/y).
 * @example
 * A(mod(A(-7.5), 2)); // => 0.5
 */
export function mod<X extends Real, Y extends Real>(x: X, y: Y): Result<X, Y> {
  const onScaled = (a: bigint, b: bigint): bigint => {
    const rest = remainder(a, b);
    return rest !== 0n && rest < 0n !== b < 0n ? rest + b : rest;
  };
  const onDoubles = (a: number, b: number): number => {
    const rest = a % b;
    return rest === 0 ? 0 * Math.sign(b) : rest < 0 !== b < 0 ? rest + b : rest;
  };
  return foldReals('mod', [x, y], onScaled, onDoubles) as Result<X, Y>;
}

/**
 * The least of one or more real values.
 * @example
 * A(min(A(2), -1, A(3))); // => -1
 */
export function min<Args extends Real[]>(...values: Args): ResultOfAll<Args> {
  return foldReals('min', values, (a, b) => (b < a ? b : a), Math.min) as ResultOfAll<Args>;
}

/**
 * The greatest of one or more real values.
 * @example
 * A(max(A(2), -1, A(3))); // => 3
 */
export function max<Args extends Real[]>(...values: Args): ResultOfAll<Args> {
  return foldReals('max', values, (a, b) => (b > a ? b : a), Math.max) as ResultOfAll<Args>;
}
