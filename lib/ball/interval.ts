// Balls as intervals. The ends are exact balls, and do not belong to an inexact ball.
import { Ball, MAX_EXPONENT } from './ball';
import { ComplexBall } from './complex';
import type { Ends } from './enclosure';

/** An interval keeps its ends to this many bits of its width. */
const WIDTH_BITS = 28;
/** Enough for the values at the ends of a ball whose radius is about 1. */
const END_BITS = 40;

/** An overflow has no ends; an underflow gets ends within the range. */
function end(x: Ball, side: number): Ball {
  if (x.isExact) return x;
  if (x.exp === -Infinity) {
    return Ball.unrounded(BigInt(x.sign === -side ? 0 : side), Math.max(x.top, -MAX_EXPONENT / 2), 0, x.bits);
  }
  if (!x.isKnown || !x.isInRange) return Ball.unknown(x.bits);
  const edge = x.edge(side);
  const stored = x.ends?.[side < 0 ? 0 : 1];
  if (!stored || stored.isZero) return edge;
  // Arithmetic sees the stored end, so a test such as x − 1 > 0 may hold only up to there.
  const near = justBeyond(stored.withBits(Math.max(x.bits, 2 * END_BITS)), side).withBits(x.bits);
  return near.isInRange && edge.sub(near).sign === side ? near : edge;
}

/** The value may equal an exact end. Less than its last place further out, no integer has been passed. */
function justBeyond(x: Ball, side: number): Ball {
  if (!x.isExact) return x.edge(side);
  const exp = Math.min(x.exp - 1, x.top - x.bits);
  return Ball.unrounded(x.toFixedPoint(-exp) + BigInt(side), exp, 0, x.bits);
}

export function lowerEnd(x: Ball): Ball {
  return end(x, -1);
}

export function upperEnd(x: Ball): Ball {
  return end(x, 1);
}

/**
 * Both ends, at a precision that is enough to bound a function between them, even one as flat as cos at 0 or atan at
 * infinity. If the value may be zero but does not pass it, that end is zero, and does belong to it.
 */
export function endsOf(x: Ball): Ball[] {
  const bits = Math.min(x.bits, END_BITS + 2 * Math.abs(x.radiusTop));
  return [-1, 1].map((side) => (x.sign === 0 && x.weakSign === -side ? Ball.zero(bits) : end(x, side).withBits(bits)));
}

function isBelow(x: Ball, y: Ball): boolean {
  return y.sub(x).sign > 0;
}

/**
 * Holds every value strictly between a value of x and one of y, as a monotonic function takes on an inexact ball. The
 * ends move outwards to a grid, so one at zero stays there, and the ball keeps its sign.
 */
export function between(x: Ball, y: Ball): Ball {
  return withOuterEnds(onGrid(x, y), x, y);
}

/** The lowest or highest end of two balls. `order` is the sign of y − x. */
function outerEnd(x: Ball, y: Ball, side: number, order: number): Ball {
  if (order !== 0) return end(order === side ? y : x, side);
  const [ofX, ofY] = [end(x, side), end(y, side)];
  return !ofY.isKnown || ofY.sub(ofX).sign === side ? ofY : ofX;
}

function onGrid(x: Ball, y: Ball): Ball {
  const bits = Math.max(x.bits, y.bits);
  const order = y.sub(x).sign;
  const from = outerEnd(x, y, -1, order);
  const to = outerEnd(x, y, 1, order);
  if (!from.isKnown || !to.isKnown) return Ball.unknown(bits);
  const width = to.sub(from);
  if (width.isZero) return from.withBits(bits);
  const exp = width.top - WIDTH_BITS;
  const [first, last] = [from.toFixedPoint(-exp), -to.neg().toFixedPoint(-exp)];
  return Ball.unrounded(first + last, exp - 1, Number(last - first), bits);
}

/** Gives a ball that reaches from x to y their outer ends, wherever those may say more. */
function withOuterEnds(both: Ball, x: Ball, y: Ball): Ball {
  const mayGain = x.hasExactEnd || y.hasExactEnd || both.nearlyEndsAtZero;
  if (!mayGain || !both.isKnown || !x.isInRange || !y.isInRange) return both;
  const [[a, b], [c, d]] = [x.interval, y.interval];
  const lower = a.sub(c);
  const higher = a === b && c === d ? lower : b.sub(d);
  // An end that cannot be told is left to `within`.
  return both.within([
    lower.isNonNegative ? c : lower.sign < 0 ? a : Ball.unknown(0),
    higher.isNonNegative ? b : higher.sign < 0 ? d : Ball.unknown(0),
  ]);
}

/** Holds both balls and all between them. */
export function hull(x: Ball, y: Ball): Ball {
  const open = onGrid(x, y);
  // An exact value must lie inside the ends.
  const closed = open.isExact || !(x.isExact || y.isExact) ? open : open.withError(open.exp);
  const sign = x.isZero ? y.weakSign : y.isZero || y.weakSign === x.weakSign ? x.weakSign : 0;
  return withOuterEnds(sign === 0 ? closed : closed.withSign(sign, x.sign * y.sign === 0), x, y);
}

export function complexHull(z: ComplexBall, w: ComplexBall): ComplexBall {
  return new ComplexBall(hull(z.re, w.re), hull(z.im, w.im));
}

/** The values on a ball of a function that strictly rises or falls there, from those at its ends. */
export function monotonic(f: (end: Ball) => Ball, x: Ball): Ball {
  if (x.isExact) return f(x);
  if (!x.isKnown || x.exp === Infinity) return Ball.unknown(x.bits);
  const [low, high] = endsOf(x).map(f);
  return (x.weakSign === x.sign ? between : hull)(low, high).withBits(x.bits);
}

/** As `monotonic`, for a real box on which f is real. */
export function monotonicOnReals(f: (end: ComplexBall) => ComplexBall, z: ComplexBall): ComplexBall {
  return new ComplexBall(monotonic((end) => f(new ComplexBall(end)).re, z.re));
}

/** False only if the balls share no value. */
export function overlaps(x: Ball, y: Ball): boolean {
  return x.sub(y).sign === 0;
}

function isWithin([low, high]: Ends<Ball>, x: Ball): boolean {
  const [from, to] = x.ends ?? [lowerEnd(x), upperEnd(x)];
  return (from === low || from.sub(low).isNonNegative) && (to === high || high.sub(to).isNonNegative);
}

/** True only if every value of `inner` lies in `outer`. */
export function contains(outer: Ball, inner: Ball): boolean {
  if (!outer.isKnown) return true;
  if (outer.isExact) return inner.sub(outer).isZero;
  if (!outer.isInRange || !lowerEnd(inner).isKnown) return false;
  if (outer.weakSign !== 0 && inner.weakSign !== outer.weakSign && !inner.isZero) return false;
  if (outer.ends && !isWithin(outer.ends, inner)) return false;
  const isInOrder = (low: Ball, high: Ball): boolean => (inner.isExact ? isBelow(low, high) : !isBelow(high, low));
  return isInOrder(lowerEnd(outer), lowerEnd(inner)) && isInOrder(upperEnd(inner), upperEnd(outer));
}
