import { ownArguments, refuseMapped } from '../fixed/callback';
import { checkNumeric, checkReal, explain } from '../fixed/checks';
import type { Complex, Numeric, Real, Result, ResultOfAll } from '../fixed/values';
import { apply } from './apply';
import type { Definition } from './definition';

export type Unary = <X extends Numeric>(x: X) => Result<X>;
export type Binary = <X extends Numeric, Y extends Numeric>(x: X, y: Y) => Result<X, Y>;
export type Ternary = <A extends Numeric, B extends Numeric, X extends Numeric>(
  a: A,
  b: B,
  x: X,
) => ResultOfAll<[A, B, X]>;
export type ComplexBinary = <X extends Numeric, Y extends Numeric>(x: X, y: Y) => ResultOfAll<[X, Y, Complex<number>]>;
export type RealUnary = <X extends Real>(x: X) => Result<X>;
export type RealBinary = <X extends Real, Y extends Real>(x: X, y: Y) => Result<X, Y>;

/** Registered, so that one copy of the library knows the functions of another. */
export const DEFINITION = /* @__PURE__ */ Symbol.for('fixscale.definition');

/** A quicker way to some results, from the first two arguments, which are unchecked. It answers nothing for the rest. */
type Shortcut = (x: unknown, y: unknown) => Numeric | undefined;

/**
 * Makes the public function of a definition. A last parameter '…' stands for any number of further arguments. Without
 * it, those beyond the parameters are ignored.
 */
export function define<Signature>(definition: Definition, shortcut?: Shortcut): Signature {
  const { name, parameters } = definition;
  const isVariadic = parameters.at(-1) === '…';
  const { required = parameters.length - Number(isVariadic) } = definition;
  const check = definition.realOnly ? checkReal : checkNumeric;
  const call = (...passed: unknown[]): Numeric => {
    let args: readonly unknown[] = passed;
    try {
      const given = ownArguments(passed);
      // A zero may be an underflow, which `boost` must hear of.
      const quick = given.length === parameters.length && given[0] !== 0n ? shortcut?.(given[0], given[1]) : undefined;
      if (quick !== undefined) return quick;
      let count = isVariadic ? given.length : parameters.length;
      while (count > required && !isVariadic && given[count - 1] === undefined) count--;
      args = given.length > count ? given.slice(0, count) : given;
      if (args.length < required) {
        refuseMapped(name, passed);
        throw new TypeError(`an argument is missing; call ${name}(${parameters.join(', ')})`);
      }
      for (const x of args) check(x);
      return apply(definition, args as Numeric[]);
    } catch (error) {
      throw explain(error, name, args);
    }
  };
  return Object.defineProperties(call, { name: { value: name }, [DEFINITION]: { value: definition } }) as Signature;
}

/** Marks a function that `define` did not make, so that any copy of the library finds its namesake in the calculator. */
export function named<F extends object>(name: string, fn: F): F {
  return Object.defineProperties(fn, { name: { value: name }, [DEFINITION]: { value: { name } } });
}

/** The definition behind a public function. If it is another copy's, or `named` marked it, only the name is of use. */
export function definitionOf(fn: object): Definition | undefined {
  return Reflect.get(fn, DEFINITION);
}
