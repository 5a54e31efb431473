import { pi } from '../../../constants/pi';
import { Ball, WIDE_BITS } from '../../ball/ball';
import { between, endsOf, hull } from '../../ball/interval';
import { spanOf } from '../../ball/span';
import { lowBits } from '../../integer/bits';
import { twoTo } from '../../integer/double';
import { reduceAngle, type Reduced, turnedSine } from './angle';
import { isRadiusDominant } from './fixedPoint';

export function realSin(x: Ball): Ball {
  return turnedSine(reduce(x), 0);
}

export function realCos(x: Ball): Ball {
  return turnedSine(reduce(x), 1);
}

export function realSinCos(x: Ball): [sin: Ball, cos: Ball] {
  const angle = reduce(x, true);
  return [turnedSine(angle, 0), turnedSine(angle, 1)];
}

function reduce(x: Ball, needsBoth = false): Reduced {
  // Beside an extremum, the kernel's slope of 1 would be far too much.
  const needsEnds =
    x.radiusTop > -WIDE_BITS || x.isWide || (isRadiusDominant(x) && Math.abs(Math.sin(2 * x.approximate())) < 1 / 8);
  return needsEnds && 2 * x.top >= -x.bits ? betweenEnds(x) : reduceAngle(x, needsBoth);
}

/** Between the values at the ends, and out to ±1 where the ball may hold a multiple of π/2 that is an extremum. */
function betweenEnds(x: Ball): Reduced {
  if (x.radiusTop > 2) {
    const anything = (): Ball => (x.isKnown ? Ball.fromSpan([-1, 1, 0], x.bits, true) : x);
    return { quarterTurns: 0, sin: anything, cos: anything };
  }
  const [low, high] = endsOf(x).map((end) => reduceAngle(end));
  const quarters = x.div(pi(x.size + 32).scale(-1));
  const whole = quarters.toNearest();
  const [from, to, exp] = spanOf(quarters.sub(Ball.exact(whole, 0)));
  const outward = (end: number, side: number): number => (end + side * Math.abs(end) * 2 ** -40) * twoTo(exp);
  const range = (extraTurns: number): Ball => {
    let value = (x.weakSign === x.sign ? between : hull)(turnedSine(low, extraTurns), turnedSine(high, extraTurns));
    for (let k = Math.ceil(outward(from, -1)); k <= outward(to, 1); k++) {
      const turns = (lowBits(whole) + k + extraTurns) & 3;
      if (turns & 1) value = hull(value, Ball.exact(2 - turns, value.bits));
    }
    return value.withBits(x.bits);
  };
  return { quarterTurns: 0, sin: () => range(0), cos: () => range(1) };
}
