// Quotients: exact, to a scale and to a precision. The preferred scale is the dividend's less the divisor's.
import { big, trailingZeros } from '../integer/bits';
import { removeFactor } from '../integer/digits';
import type { RoundingMode } from '../integer/rounding';
import type { Context } from './context';
import {
  absolute,
  appendZeros,
  endsInZero,
  type Int,
  isSafe,
  isZero,
  lengthOf,
  narrow,
  over,
  signOf,
  times,
  widen,
} from './int';
import { rounded, stripped } from './scaling';
import { checkDigits, checkLog10, log10Of, Value } from './value';

/** Up to this many places, dividing outright is cheaper than first looking for a short cut. */
export const FEW_PLACES = 100;

export function checkDivisor(y: Value): void {
  if (isZero(y.unscaled)) throw new RangeError('division by zero; check the divisor with signum() first');
}

/** The exact quotient, if long division ends before it leaves the safe integers. */
function shortQuotient(x: Value, y: Value): Value | undefined {
  if (typeof x.unscaled !== 'number' || typeof y.unscaled !== 'number') return undefined;
  for (let top = x.unscaled, scale = x.scale - y.scale; isSafe(top); top *= 10, scale++) {
    if (Number.isInteger(top / y.unscaled)) return new Value(top / y.unscaled + 0, scale);
  }
  return undefined;
}

/** The exact quotient, if it has a last digit: if the dividend cancels all of the divisor but its twos and fives. */
export function terminatingQuotient(x: Value, y: Value): Value | undefined {
  if (x.unscaled === 0) return new Value(0, x.scale - y.scale);
  const twos = trailingZeros(widen(y.unscaled));
  const [rest, fives] = removeFactor(widen(y.unscaled) >> big(twos), 5n, Infinity);
  const top = widen(x.unscaled);
  if (top % rest !== 0n) return undefined;
  const cancelledTwos = Math.min(twos, trailingZeros(top));
  const [core, cancelledFives] = removeFactor((top / rest) >> big(cancelledTwos), 5n, fives);
  const places = Math.max(twos - cancelledTwos, fives - cancelledFives);
  checkLog10(log10Of(top) - log10Of(y.unscaled) + places);
  const unscaled = (core * 5n ** big(places - fives + cancelledFives)) << big(places - twos + cancelledTwos);
  return new Value(narrow(unscaled), x.scale - y.scale + places);
}

function exactQuotient(x: Value, y: Value): Value {
  const result = shortQuotient(x, y) ?? terminatingQuotient(x, y);
  if (result) return result;
  throw new RangeError('non-terminating decimal expansion; pass a MathContext, or a scale and a rounding mode');
}

/** x · 10^places / y, rounded to an integer. */
export function shiftedQuotient(x: Int, y: Int, places: number, mode: RoundingMode): Int {
  if (Math.abs(places) > FEW_PLACES && x !== 0) {
    const log10 = log10Of(x) - log10Of(y) + places;
    checkDigits(Math.floor(log10 + 1e-6) + 1);
    // Every value between 0 and 1/2 rounds as 1/4 does.
    if (log10 < -1) return over(signOf(x) * signOf(y), 4, mode);
  }
  if (places >= 0) return over(appendZeros(x, places), y, mode);
  return x === 0 ? 0 : over(x, appendZeros(y, -places), mode);
}

export function quotientAtScale(x: Value, y: Value, scale: number, mode: RoundingMode): Value {
  checkDivisor(y);
  return new Value(shiftedQuotient(x.unscaled, y.unscaled, scale - x.scale + y.scale, mode), scale);
}

/** The number of digits before the point in x / y; negative if zeros follow the point. */
function quotientOrder(x: Int, y: Int): number {
  const log10 = Math.log10(Math.abs(Number(x) / Number(y)));
  if (Math.abs(log10 - Math.round(log10)) > 1e-9) return Math.ceil(log10);
  // Too near a power of ten for doubles to tell, or too long for them.
  const gap = lengthOf(x) - lengthOf(y);
  return appendZeros(absolute(x), Math.max(0, -gap)) < appendZeros(absolute(y), Math.max(0, gap)) ? gap : gap + 1;
}

export function quotient(x: Value, y: Value, mc: Context): Value {
  checkDivisor(y);
  if (mc.precision === 0 || x.unscaled === 0) return exactQuotient(x, y);
  const isOversized = mc.precision > FEW_PLACES && mc.precision > lengthOf(x.unscaled) + 4 * lengthOf(y.unscaled);
  const exact = isOversized ? terminatingQuotient(x, y) : shortQuotient(x, y);
  if (exact) return rounded(exact, mc);

  const preferred = x.scale - y.scale;
  const places = mc.precision - quotientOrder(x.unscaled, y.unscaled);
  const result = new Value(shiftedQuotient(x.unscaled, y.unscaled, places, mc.roundingMode), preferred + places);
  // Only a trailing zero can come from a carry, or from an exact quotient that belongs nearer to the preferred scale.
  if (!endsInZero(result.unscaled)) return result;
  const isExact = places > 0 && times(result.unscaled, y.unscaled) === appendZeros(x.unscaled, places);
  return rounded(isExact ? stripped(result, preferred) : result, mc);
}
