// All real roots in a range, by bisection until each piece has no zero, or some derivative has none.
import type { Ball } from '../../ball/ball';
import { ComplexBall } from '../../ball/complex';
import { Refusal, unlessRefused } from '../../integer/refusal';
import { fixedPoint, type Point, powerOfTwo, shown, type TaylorFunction } from '../function';
import { EXTREME_BITS } from '../tolerance';
import type { Work } from '../work';
import { Piece } from './piece';
import { notableIn } from './place';
import { zerosOn } from './rolle';
import { checkNarrow, checkNothingHidden, MAX_RUN, runsOf, type Side, singularPoint } from './singular';

/** Rising, and each once. */
export function allRoots(f: TaylorFunction, ends: Point[], bits: number, work: Work): Ball[] {
  const whole = Piece.whole(f, ends, 0, bits, work);
  const roots: Ball[] = [];
  const narrowest: Piece[] = [];
  for (let pending = [whole], piece, run = 0; (piece = pending.pop());) {
    const found = rootsOn(piece);
    const halves = found ? undefined : piece.halves();
    if (found) {
      roots.push(...found);
      run = 0;
    } else if (halves) {
      // Roots can crowd only where f is not analytic, so that is looked at first.
      pending.push(...(halves[0].isAnalytic ? halves : halves.toReversed()));
    } else {
      checkNarrow(piece);
      narrowest.push(piece);
      if (++run > MAX_RUN) {
        throw new Refusal(
          'undecided',
          `roots or poles crowd without end near ${shown(notableIn(piece.box.withError(piece.box.radiusTop + 8)) ?? piece.box)}; shorten the range`,
        );
      }
    }
  }
  return roots
    .concat(runsOf(narrowest).flatMap((piece) => rootAtSingularPoint(piece, whole)))
    .sort((x, y) => x.sub(y).sign);
}

/** The root nearest to x within 2^log2Distance, if the search gets through. It need not change the sign. */
export function nearestRoot(
  f: TaylorFunction,
  x: Ball,
  log2Distance: number,
  bits: number,
  work: Work,
): Ball | undefined {
  const ends = [-1, 1].map((side) => fixedPoint(x.add(powerOfTwo(log2Distance, 4 * bits).mul(side)).midpoint()));
  const before = work.assumption;
  const roots = unlessRefused(() => allRoots(f, ends, bits, work)) ?? [];
  work.check();
  if (roots.length === 0) work.assumption = before;
  return roots.sort((a, b) => a.sub(x).abs().sub(b.sub(x).abs()).sign)[0];
}

/** Undefined if the piece must be cut. */
function rootsOn(piece: Piece): Ball[] | undefined {
  const { f, bits, maxBits, work } = piece.search;
  if (piece.hasNoZero(0) || (!piece.onBox.value.isKnown && f.hasOnlyPoles(piece.box))) return [];
  const order = piece.orderWithoutZero();
  if (order === undefined) return undefined;
  for (let precision = bits; ; precision *= 2) {
    const zeros = zerosOn(piece, order, precision);
    const doubtful = zeros.flatMap(({ suspected }) => suspected ?? []);
    if (doubtful.length > 0 && 4 * precision < maxBits) continue;
    for (const x of doubtful) {
      if (!f.seriesAt(new ComplexBall(x)).value.isKnown) return undefined;
      checkNothingHidden(f, x);
      work.assume(`the function cannot be told from zero at ${shown(x)}, and is taken to have one root there`);
    }
    return zeros.map(({ region, suspected }) => suspected ?? region);
  }
}

function rootAtSingularPoint(piece: Piece, whole: Piece): Ball[] {
  const { work } = piece.search;
  const { x, value, sides } = singularPoint(piece, whole);
  work.assume(`the function is not analytic at ${shown(x)}, so the roots very close to that point rest on samples`);
  if (value.isKnown && value.mayBeZero) return [x];
  const isFalling = ({ near, far }: Side): boolean => near.mayBeZero || near.top < Math.max(far.top - 1, -EXTREME_BITS);
  const isRising = ({ near, far }: Side): boolean => near.top > EXTREME_BITS || near.norm().sub(far.norm()).sign > 0;
  if (sides.some((side) => !side.converges && !isFalling(side) && !isRising(side))) {
    throw new Refusal('undecided', `a root may lie too close to ${shown(x)} to be found; leave that point out`);
  }
  const falls = sides.some(isFalling);
  // At an exact point, f has been seen to be undefined or not zero.
  if (!falls || x !== piece.box) return [];
  if (piece.search.f.isContinuousOn(x)) return [x];
  throw new Refusal('undecided', `the function tends to zero at a jump or gap near ${shown(x)}; leave that point out`);
}
