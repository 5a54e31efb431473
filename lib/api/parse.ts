import { attempt } from '../fixed/checks';
import { literalToScaled } from '../fixed/convert';
import { readLiteral } from '../fixed/text/read';
import { readComplex } from '../fixed/text/readComplex';
import type { Complex } from '../fixed/values';

/** What `parse` returns: a literal text shows whether it is complex. */
export type Parsed<Text extends string> = Text extends `${string}i`
  ? Complex<bigint>
  : string extends Text
    ? bigint | Complex<bigint>
    : bigint;

/**
 * Reads a number as `A` does, or the complex form that `toFixed` prints.
 * @example
 * parse('1 234.5') === A(1234.5); // => true
 * A(parse('1.50 - 2.00i')); // => { re: 1.5, im: -2 }
 */
export function parse<Text extends string>(text: Text): Parsed<Text> {
  return attempt('parse', [text], () => {
    if (typeof text !== 'string') throw new TypeError('expected a string; convert numbers with A()');
    const parts = readComplex(text);
    return parts
      ? { re: literalToScaled(parts[0]), im: literalToScaled(parts[1]) }
      : literalToScaled(readLiteral(text));
  }) as Parsed<Text>;
}
