import { checkNumeric, checkReal, explain } from '../fixed/checks';
import type { Numeric, Real, Result } from '../fixed/values';
import { apply } from './apply';
import type { Definition } from './definition';

export type Unary = <X extends Numeric>(x: X) => Result<X>;
export type Binary = <X extends Numeric, Y extends Numeric>(x: X, y: Y) => Result<X, Y>;
export type RealUnary = <X extends Real>(x: X) => Result<X>;
export type RealBinary = <X extends Real, Y extends Real>(x: X, y: Y) => Result<X, Y>;

const definitions = /* @__PURE__ */ new WeakMap<object, Definition>();

/** Makes the public function of a definition. Arguments beyond its parameters are ignored, as `map` needs. */
export function define<Signature>(definition: Definition): Signature {
  const { name, parameters, required = parameters.length } = definition;
  const check = definition.realOnly ? checkReal : checkNumeric;
  const call = (...given: unknown[]): Numeric => {
    let count = parameters.length;
    while (count > required && given[count - 1] === undefined) count--;
    const args = given.length === count ? given : Array.from({ length: count }, (_, i) => given[i]);
    try {
      if (given.length < required)
        throw new TypeError(`an argument is missing; call ${name}(${parameters.join(', ')})`);
      for (const x of args) check(x);
      return apply(definition, args as Numeric[]);
    } catch (error) {
      throw explain(error, name, args);
    }
  };
  definitions.set(Object.defineProperty(call, 'name', { value: name }), definition);
  return call as Signature;
}

/** The definition behind a public function, if `define` made it. */
export function definitionOf(fn: object): Definition | undefined {
  return definitions.get(fn);
}
