// The integer part of a quotient, and what it leaves.
import { exactProduct, exactSum, negated } from './arithmetic';
import type { Context } from './context';
import { checkDivisor, FEW_PLACES, shiftedQuotient, terminatingQuotient } from './division';
import { lengthOf } from './int';
import { nearestScale } from './scaling';
import { checked, clampScale, Value } from './value';

function checkFits(digits: number, { precision }: Context): void {
  if (precision === 0 || digits <= precision) return;
  throw new RangeError(`the integer quotient needs more than ${precision} digits; raise the precision`);
}

/** The integer part of x / y, at any scale. */
function truncatedQuotient(x: Value, y: Value, mc: Context): Value {
  const places = y.scale - x.scale;
  const length = lengthOf(y.unscaled);
  // A divisor of n digits has fewer than 4n twos or fives, so here a quotient that ends at all is an integer.
  if (places > FEW_PLACES + 4 * length) {
    const exact = terminatingQuotient(x, y);
    if (exact) return exact;
    // Any other has over places − n digits, and never n zeros in a row.
    checkFits(places - 2 * length, mc);
  }
  return new Value(shiftedQuotient(x.unscaled, y.unscaled, places, 'DOWN'), 0);
}

export function integralQuotient(x: Value, y: Value, mc: Context): Value {
  checkDivisor(y);
  const result = nearestScale(truncatedQuotient(x, y, mc), clampScale(x.scale - y.scale), mc.precision);
  checkFits(lengthOf(result.unscaled), mc);
  return result;
}

/** x − quotient · y */
export function leftOver(x: Value, y: Value, quotient: Value): Value {
  return exactSum(x, negated(checked(exactProduct(quotient, y))));
}

export function remainder(x: Value, y: Value, mc: Context): Value {
  return leftOver(x, y, integralQuotient(x, y, mc));
}
