// Sums, products and order. Each result is the exact one, rounded once.
import type { Context } from './context';
import { absolute, appendZeros, isHuge, isZero, negative, plus, signOf, times } from './int';
import { rounded } from './scaling';
import { checkLog10, checkScale, log10Of, orderOf, padded, Value } from './value';

/** Scales this close are aligned outright, which is cheaper than counting digits. */
export const NEAR_SCALES = 40;

export function negated(x: Value): Value {
  return new Value(negative(x.unscaled), x.scale);
}

export function magnitudeOf(x: Value): Value {
  return new Value(absolute(x.unscaled), x.scale);
}

export function exactSum(x: Value, y: Value): Value {
  const scale = Math.max(x.scale, y.scale);
  return new Value(plus(padded(x.unscaled, scale - x.scale), padded(y.unscaled, scale - y.scale)), scale);
}

/**
 * A short stand-in for a term that lies wholly below both the last digit of `large` and the last digit that the sum
 * keeps, with one to spare for a borrow and one for the half. Only the sign of such a term affects the rounding.
 */
function standIn(small: Value, large: Value, precision: number): Value {
  if (large.unscaled === 0 || small.scale - large.scale <= NEAR_SCALES) return small;
  const scale = Math.max(large.scale, precision + 2 - orderOf(large));
  const isBelow = small.unscaled === 0 ? small.scale > scale : orderOf(small) <= -scale;
  return isBelow ? new Value(signOf(small.unscaled), scale + 1) : small;
}

export function sum(x: Value, y: Value, mc: Context): Value {
  if (mc.precision === 0) return exactSum(x, y);
  return rounded(exactSum(standIn(x, y, mc.precision), standIn(y, x, mc.precision)), mc);
}

export function difference(x: Value, y: Value, mc: Context): Value {
  return sum(x, negated(y), mc);
}

export function exactProduct(x: Value, y: Value): Value {
  // Java forgives a scale out of range only if the first factor is zero.
  const scale = isZero(x.unscaled) ? x.scale + y.scale : checkScale(x.scale + y.scale);
  return new Value(times(x.unscaled, y.unscaled), scale);
}

export function product(x: Value, y: Value, mc: Context): Value {
  if (mc.precision > 0) return rounded(exactProduct(x, y), mc);
  if (isHuge(x.unscaled) && isHuge(y.unscaled)) checkLog10(log10Of(x.unscaled) + log10Of(y.unscaled));
  return exactProduct(x, y);
}

/** The sign of x − y. */
export function compare(x: Value, y: Value): number {
  if (Math.abs(x.scale - y.scale) > NEAR_SCALES) {
    const sign = signOf(x.unscaled);
    const signs = sign - signOf(y.unscaled);
    if (signs !== 0 || sign === 0) return Math.sign(signs);
    const orders = orderOf(x) - orderOf(y);
    if (orders !== 0) return sign * Math.sign(orders);
  }
  const scale = Math.max(x.scale, y.scale);
  const left = appendZeros(x.unscaled, scale - x.scale);
  const right = appendZeros(y.unscaled, scale - y.scale);
  return left < right ? -1 : left > right ? 1 : 0;
}
