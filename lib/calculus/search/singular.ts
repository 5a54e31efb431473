// What is left when pieces get no narrower: a pole, jump, kink or branch point. Bounds have failed there, so values close
// by decide, and that is an assumption.
import type { Ball } from '../../ball/ball';
import { ComplexBall } from '../../ball/complex';
import { CONTINUOUS, JUMP } from '../../ball/regularity';
import { Refusal } from '../../integer/refusal';
import { fixedPoint, powerOfTwo, sampleAt, shown, type TaylorFunction } from '../function';
import { Piece } from './piece';
import { notableIn } from './place';

/** More of the narrowest pieces in a row are no longer one point. */
export const MAX_RUN = 64;

/** A value very close to a point, one further off, and whether the values seem to converge. */
export interface Side {
  readonly near: ComplexBall;
  readonly far: ComplexBall;
  readonly converges: boolean;
}

export interface SingularPoint {
  /** The short fraction in the piece, or else its box. */
  readonly x: Ball;
  /** The value there, or that which closes a removable gap. Unknown if there is none, or f is continuous at an inexact x. */
  readonly value: ComplexBall;
  /** Those within the range. */
  readonly sides: Side[];
}

/** Joins the pieces that touch. */
export function runsOf(pieces: Piece[]): Piece[] {
  const [starts, ends] = [new Map(pieces.map((piece) => [piece.low, piece])), new Set(pieces.map(({ high }) => high))];
  return pieces
    .filter(({ low }) => !ends.has(low))
    .map(({ search, low, high }) => {
      for (let next; (next = starts.get(high));) high = next.high;
      return new Piece(search, low, high);
    });
}

export function singularPoint({ search, box, low, high }: Piece, whole: Piece): SingularPoint {
  const { f, bits, maxBits } = search;
  const exact = notableIn(box);
  const x = exact ?? box;
  const sides = [low === whole.low ? [] : [-1], high === whole.high ? [] : [1]].flat().map((side) => {
    const [near, far, furthest] = [3, bits >> 2, bits >> 1].map((octaves) => {
      const point = box.midpoint().add(powerOfTwo(box.radiusTop + octaves, box.bits).mul(side));
      return sampleAt(f, fixedPoint(point), box.bits, maxBits);
    });
    // A logarithm changes by as much on each stretch, however slowly.
    const change = near.sub(far);
    return { near, far, converges: change.isKnown && (change.mayBeZero || change.top < far.sub(furthest).top - 1) };
  });
  return { x, sides, value: valueAt(f, x.withBits(maxBits), exact !== undefined) };
}

/** The values beside a jump say nothing of that on it, where a condition such as x² = 2 may hold alone. */
function valueAt(f: TaylorFunction, x: Ball, isExact: boolean): ComplexBall {
  const plain = isExact ? f.seriesAt(new ComplexBall(x)).value : ComplexBall.unknown(x.bits);
  const { regularity } = f.on(new ComplexBall(x));
  if (regularity <= CONTINUOUS) return plain;
  const value = f.onJump(x);
  if (value.isKnown) {
    if (!isExact) checkNothingHidden(f, x);
    return value;
  }
  if (regularity !== JUMP || plain.radiusTop < -x.bits / 2) return plain;
  throw new Refusal('undecided', `the value on the jump at ${shown(x)} cannot be found; leave that point out`);
}

/** For a piece that cannot be cut, and is not narrow. */
export function checkNarrow(piece: Piece): void {
  const { box, search } = piece;
  if (piece.isNarrowest || box.radiusTop < Math.max(box.top, 0) - search.bits / 2) return;
  const where = `near ${shown(box.midpoint())}`;
  const series = search.f.seriesAt(new ComplexBall(box.midpoint().add(powerOfTwo(box.radiusTop - 3, 0))));
  if (!series.value.isKnown) throw new Refusal('domain', `the function has no value ${where}; shorten the range`);
  if (series.value.mayBeZero && search.level === 0) {
    throw new Refusal('domain', `the function cannot be told from zero on a whole stretch ${where}; shorten the range`);
  }
  throw new Refusal('undecided', `the function gives no bounds ${where}; use findRoot, which needs none`);
}

/** Before values are taken to be equal. */
export function checkNothingHidden(f: TaylorFunction, x: Ball): void {
  if (!f.hidesTermAt(x)) return;
  throw new Refusal('undecided', `a term too small to see decides what happens at ${shown(x)}; drop it`);
}
