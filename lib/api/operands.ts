import { checkNumeric } from '../fixed/checks';
import { toScaled } from '../fixed/convert';
import { type Complex, eachPart, isArbitrary, isReal, type Numeric, type Real } from '../fixed/values';

/** Brings one or more arguments to one kind, as complex values, and gives the result the kind that they call for. */
export function onOperands(
  args: readonly unknown[],
  onScaled: (values: Complex<bigint>[]) => Complex<bigint>,
  onDoubles: (values: Complex<number>[], allReal: boolean) => Complex<number>,
): Numeric {
  const values = (args.length > 0 ? args : [undefined]).map(checkNumeric);
  const allReal = values.every(isReal);
  const read = <T extends Real>(part: (x: Real) => T): Complex<T>[] =>
    values.map((x) => eachPart(isReal(x) ? { re: x, im: 0 } : x, part));
  const result = values.some(isArbitrary) ? onScaled(read(toScaled)) : onDoubles(read(Number), allReal);
  return allReal ? result.re : result;
}

/** An operation that treats the real and the imaginary parts separately. */
export function partwise(
  args: readonly unknown[],
  onScaled: (parts: bigint[]) => bigint,
  onDoubles: (parts: number[]) => number,
): Numeric {
  const lift =
    <T extends Real>(operation: (parts: T[]) => T) =>
    (values: Complex<T>[]): Complex<T> => ({
      re: operation(values.map((z) => z.re)),
      im: operation(values.map((z) => z.im)),
    });
  return onOperands(args, lift(onScaled), lift(onDoubles));
}
