// From the arguments of a call to the driver and back, by the rules for kinds of values.
import { roundingMode, scale, watcher } from '../fixed/precision';
import { deliver } from '../fixed/proof';
import { type Complex, isArbitrary, isReal, type Numeric } from '../fixed/values';
import { DecimalTarget } from '../rounding/targets';
import { Call, isScaledZero, SCALED } from './call';
import type { Definition } from './definition';
import { onComplexDoubles, onRealDoubles } from './doubles';

/** Evaluates a function on arguments that have been checked for type. */
export function apply(definition: Definition, args: readonly Numeric[]): Numeric {
  const mustBeReal = args.every(isReal) && !definition.isComplexValued;
  if (args.some(isArbitrary)) {
    const call = new Call(definition, args, SCALED, mustBeReal);
    if (watcher && args.some(isScaledZero)) watcher(-Infinity, (log2Size) => call.effectOfZeros(log2Size));
    const result = deliver(call, new DecimalTarget(scale, roundingMode));
    return mustBeReal ? result.re : result;
  }
  if (mustBeReal) return onRealDoubles(definition, args as number[]);
  return onComplexDoubles(definition, args.map((x) => (isReal(x) ? { re: x, im: 0 } : x)) as Complex<number>[]);
}
