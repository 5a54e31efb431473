// Finds the points of a range where a function has no bound, so that each can become an end of its own.
import { Ball } from '../ball/ball';
import { ComplexBall } from '../ball/complex';
import { between, hull, lowerEnd, upperEnd } from '../ball/interval';
import { ANALYTIC, CONTINUOUS } from '../ball/regularity';
import { type BallFunction, BOUND_BITS, boundBits, fixedPoint, type Point, powerOfTwo } from './function';
import type { Piece } from './integral';

/** A piece that is still without a bound so many octaves below its distance from zero is searched for a pole. */
const SEARCH_OCTAVES = 12;
/** Boxes without a bound do not multiply under bisection unless the enclosures are too loose to find anything. */
const MAX_SUSPECTS = 24;

/** A pole must lie closer than this to be told from a near miss, such as 1 / (x² + 1e-100) has. */
function depthOf(f: BallFunction, bits: number): number {
  return bits + 2 * f.scaleBits + 32;
}

/** Whether f continues analytically through a point from the one side, as |x| does through 0. */
export function continuesThrough(f: BallFunction, point: Point, side: number, log2Length: number): boolean {
  const { top } = point(BOUND_BITS);
  const log2Width = Math.min(log2Length, Math.max(top, 0)) - SEARCH_OCTAVES;
  const x = point(boundBits(top, log2Width));
  const { regularity, around } = f.on(new ComplexBall(between(x, x.add(powerOfTwo(log2Width, x.bits).mul(side)))));
  return regularity <= CONTINUOUS && around(new ComplexBall(x).withError(log2Width)).isKnown;
}

/** Whether f is analytic around all of a stretch, so that neither end needs a closer look. */
export function isAnalyticAround(f: BallFunction, from: Ball, to: Ball): boolean {
  const log2Length = to.sub(from).top;
  const bits = boundBits(Math.max(from.top, to.top), log2Length);
  const stretch = new ComplexBall(between(from.withBits(bits), to.withBits(bits)));
  return f.on(stretch.withError(log2Length - SEARCH_OCTAVES)).regularity === ANALYTIC;
}

/** Whether f has a bound and a continuation on a tiny box, as a function with an inner root has nowhere. */
export function hasBoundsAt(f: BallFunction, x: Ball, log2Length: number): boolean {
  const log2Radius = log2Length - 20 - f.scaleBits;
  const centre = new ComplexBall(x.withBits(x.bits - log2Radius + Math.max(0, x.top)));
  const { value, around } = f.on(centre.withError(log2Radius, true));
  return value.isKnown && around(centre.withError(log2Radius + 1)).isKnown;
}

/** Whether f has no bound on the one side of a point, however close. */
export function isSingularBeside(
  f: BallFunction,
  point: Point,
  side: number,
  log2Length: number,
  bits: number,
): boolean {
  const { top } = point(BOUND_BITS);
  const log2Start = Math.min(log2Length, Math.max(top, 0));
  return [SEARCH_OCTAVES, depthOf(f, bits)].every((depth) => {
    const precision = boundBits(top, log2Start - depth);
    const x = point(precision).withBits(precision);
    const value = f.on(new ComplexBall(between(x, x.add(powerOfTwo(log2Start - depth, precision).mul(side))))).value;
    return !value.isKnown;
  });
}

/** A singular point in a piece that has no bound, if it is at the cut, or if the piece is narrow enough to search. */
export function singularPointIn(
  f: BallFunction,
  { span: [centre, half] }: Piece,
  cut: Ball,
  bits: number,
): Point | undefined {
  const point = fixedPoint(cut);
  // No search reaches zero, where a condition may give f a value however it behaves beside it.
  const isSuspect = cut.isZero || !f.at(new ComplexBall(cut.withBits(centre.bits))).isKnown;
  if (isSuspect && [-1, 1].some((side) => isSingularBeside(f, point, side, half.top, bits))) return point;
  if (centre.top - half.top !== SEARCH_OCTAVES && centre.top - half.top !== 4 * SEARCH_OCTAVES) return undefined;
  const search = new Search(f, centre.add(hull(half.neg(), half)));
  if (!search.narrowTo(half.top - BOUND_BITS)) return undefined;
  // Only at an exact point is there an expansion.
  const simple = f.tails?.simplePointIn(search.point(0).withBits(bits));
  if (simple && [-1, 1].some((side) => isSingularBeside(f, simple, side, half.top, bits))) return simple;
  return search.narrowTo(centre.top - depthOf(f, bits)) ? (wanted) => search.point(wanted) : undefined;
}

/** Bisects, and keeps the parts on which f has no bound. */
class Search {
  /** The lower ends of the parts, in units of their width. */
  private suspects: bigint[];
  private log2Width: number;

  constructor(
    private readonly f: BallFunction,
    private readonly box: Ball,
  ) {
    this.log2Width = box.radiusTop;
    const [first, last] = [lowerEnd(box), upperEnd(box)].map((end) => end.toFixedPoint(-this.log2Width));
    this.suspects = Array.from({ length: Number(last - first) + 1 }, (_, k) => first + BigInt(k));
  }

  /** Whether one point is left, inside the box. */
  narrowTo(log2Width: number): boolean {
    while (this.log2Width > log2Width) {
      const halves = this.suspects.flatMap((k) => [2n * k, 2n * k + 1n]);
      const suspects = halves.filter(
        (k) => !this.f.on(new ComplexBall(this.cover(k, k, this.log2Width - 1))).value.isKnown,
      );
      if (suspects.length === 0 || suspects.length > MAX_SUSPECTS) return false;
      // Of two points, the first is followed.
      this.suspects = suspects.filter((k) => k - suspects[0] < MAX_SUSPECTS);
      this.log2Width--;
    }
    return this.point(0).sub(this.box).sign === 0;
  }

  point(bits: number): Ball {
    const log2Width = Math.min(this.box.top, 0) - bits - 8;
    if (bits > 0 && this.log2Width > log2Width) this.narrowTo(log2Width);
    return this.cover(this.suspects[0], this.suspects[this.suspects.length - 1], this.log2Width).withBits(bits);
  }

  /** Parts overlap a little, since a ball does not hold its ends. */
  private cover(first: bigint, last: bigint, log2Width: number): Ball {
    const radius = 8 * Number(last - first + 1n) + 1;
    return Ball.unrounded(8n * (first + last + 1n), log2Width - 4, radius, boundBits(this.box.top, log2Width));
  }
}
