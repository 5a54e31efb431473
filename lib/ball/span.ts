// Interval arithmetic in doubles. A wide ball has few bits to keep, and its ends say more than its midpoint and radius.
import { twoTo } from '../integer/double';
import type { AnyBall, Ends } from './enclosure';

/** The interval from low · 2^exp to high · 2^exp. Each end may be off by a few roundings, but its sign is right. */
export type Span = readonly [low: number, high: number, exp: number];

/** For a known ball within the range of exponents, other than zero. */
export function spanOf(x: AnyBall): Span {
  const { top, weakSign } = x;
  const middle = x.lead * twoTo(x.exp + x.size - top);
  // Beyond 53 bits `lead` is itself rounded.
  const radius = x.rad * twoTo(x.exp - top) + (x.size > 53 ? 2 ** -48 : 0);
  return [
    Math.max(middle - radius, weakSign > 0 ? 0 : -Infinity),
    Math.min(middle + radius, weakSign < 0 ? 0 : Infinity),
    top,
  ];
}

/**
 * From the lowest value of one end to the highest of the other. Not both are zero, and a far smaller one counts as 2⁻¹⁰⁰
 * of the other.
 */
export function spanBetween(ends: Ends<AnyBall>): Span {
  const top = Math.max(ends[0].top, ends[1].top);
  const [low, high] = ends.map((end, side) =>
    end.isZero ? 0 : spanOf(end)[side] * twoTo(Math.max(end.top - top, -100)),
  );
  return [low, high, top];
}

export function spanProduct([a, b, first]: Span, [c, d, second]: Span): Span {
  return [Math.min(a * c, a * d, b * c, b * d), Math.max(a * c, a * d, b * c, b * d), first + second];
}

/** Unbounded if the span reaches zero. */
export function spanInverse([low, high, exp]: Span): Span {
  return low * high > 0 ? [1 / high, 1 / low, -exp] : [-Infinity, Infinity, 0];
}
