// Changes of scale: rounding to places or to digits, and adding or removing trailing zeros.
import type { RoundingMode } from '../integer/rounding';
import type { Context } from './context';
import { dropDigits, dropZeros, lengthOf } from './int';
import { padded, Value } from './value';

export function withScale(x: Value, scale: number, mode: RoundingMode): Value {
  const gained = scale - x.scale;
  return new Value(gained < 0 ? dropDigits(x.unscaled, -gained, mode) : padded(x.unscaled, gained), scale);
}

export function rounded(x: Value, mc: Context): Value {
  const excess = mc.precision === 0 ? 0 : lengthOf(x.unscaled) - mc.precision;
  // The second round takes off the zero that a carry adds: 9.99 becomes 10.0, then 10.
  return excess > 0 ? rounded(withScale(x, x.scale - excess, mc.roundingMode), mc) : x;
}

/** Without trailing zeros, as far as the scale stays at least `least`. */
export function stripped(x: Value, least = -Infinity): Value {
  if (x.unscaled === 0) return new Value(0, 0);
  const [rest, count] = dropZeros(x.unscaled, x.scale - least);
  return new Value(rest, x.scale - count);
}

/** The same number at the scale nearest to `preferred` that needs no more than `precision` digits (0 for any). */
export function nearestScale(x: Value, preferred: number, precision: number): Value {
  if (x.unscaled === 0) return new Value(0, preferred);
  const most = precision === 0 ? Infinity : x.scale + precision - lengthOf(x.unscaled);
  const scale = Math.min(preferred, most);
  return scale < x.scale ? stripped(x, scale) : withScale(x, scale, 'UNNECESSARY');
}

/** x · 10^places, with a scale that is not negative unless nothing moves. */
export function pointMoved(x: Value, places: number): Value {
  if (places === 0) return x;
  const moved = new Value(x.unscaled, x.scale - places);
  return moved.scale < 0 ? withScale(moved, 0, 'UNNECESSARY') : moved;
}
