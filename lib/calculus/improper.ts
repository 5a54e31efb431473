// The integral over any real range. Infinity, and each point where f is not analytic, is an end with a tail of its own:
// proved by an expansion, or else assumed by a test of convergence. The proved finite method takes all between them.
import type { Ball } from '../ball/ball';
import { log2Above, log2Below } from '../ball/bounds';
import { ComplexBall } from '../ball/complex';
import { isRefusal, Refusal } from '../integer/refusal';
import { assumedTail } from './ends';
import { type BallFunction, BOUND_BITS, fixedPoint, type Point, powerOfTwo, sampleAt, shown } from './function';
import { integrate } from './integral';
import { continuesThrough, hasBoundsAt, isAnalyticAround, isSingularBeside, singularPointIn } from './singularPoints';
import type { Approach, IntegralTail } from './tails';
import type { Tolerance } from './tolerance';
import { withoutBounds } from './withoutBounds';
import type { Work } from './work';

/** A point, or ±Infinity. */
export type Limit = Point | number;

/** Where f is tried for its size and for bounds, as shares of the range. */
const TRIAL_PLACES = [0.4142135623730951, 0.7320508075688772, 0.1459];
/** Points that agree to so many bits are not told apart. */
const MAX_ORDER_BITS = 1024;

/** Of an end: nothing yet; that f has no bound there; or that it is the edge of a tail, and needs no second look. */
type Known = 'nothing' | 'singular' | 'edge';

class SingularPoint {
  constructor(readonly point: Point) {}
}

/** Whether x < y is shown. */
function isBefore(x: Point, y: Point, bits: number): boolean {
  const { sign } = x(bits).sub(y(bits));
  return sign === 0 && bits < MAX_ORDER_BITS ? isBefore(x, y, 2 * bits + BOUND_BITS) : sign < 0;
}

export class Integration {
  /** `placeOf` names a point in a refusal. */
  constructor(
    private readonly f: BallFunction,
    private readonly tolerance: Tolerance,
    private readonly work: Work,
    private readonly placeOf: (x: Ball) => string = shown,
  ) {}

  over(a: Limit, b: Limit): ComplexBall {
    const { bits } = this.tolerance;
    if (typeof a === 'number' && a === b) return ComplexBall.exact(0, bits);
    if (a === Infinity || b === -Infinity) return this.over(b, a).neg();
    if (typeof a === 'number' || typeof b === 'number') return this.rising(a, b);
    const { sign } = b(bits).sub(a(bits));
    if (sign === 0) return integrate(this.f, a, b, this.tolerance);
    return sign > 0 ? this.rising(a, b) : this.rising(b, a).neg();
  }

  /** For a < b. */
  private rising(a: Limit, b: Limit, ofA: Known = 'nothing', ofB: Known = 'nothing'): ComplexBall {
    const { f, tolerance, work } = this;
    const { bits } = tolerance;
    // For the trials, a power of two beyond the other end stands in for an infinite one.
    const exponent = Math.max(0, ...[a, b].map((end) => (typeof end === 'number' ? 0 : end(BOUND_BITS).top + 1)));
    const [from, to] = [a, b].map((end) =>
      typeof end === 'number' ? powerOfTwo(exponent, bits).mul(Math.sign(end)) : end(bits),
    );
    const length = to.sub(from);
    const isRegular = typeof a !== 'number' && typeof b !== 'number' && isAnalyticAround(f, from, to);
    const hasBounds = this.tryOut(from, length, isRegular);
    if (isRegular) return this.proved(a, b);
    const [ofLeft, ofRight] = [
      [{ end: a, side: 1 }, ofA],
      [{ end: b, side: -1 }, ofB],
    ] as const;
    const finiteTail = ([approach, known]: typeof ofLeft | typeof ofRight): IntegralTail | undefined =>
      typeof approach.end === 'number' ? undefined : this.tailAt(approach, length.top - 3, known, hasBounds);
    const finite = [ofLeft, ofRight].map(finiteTail);
    // An infinite tail may start right beside the other end, however many periods lie before the next power of two.
    const reach = Math.max(0, ...finite.map((tail) => (tail ? log2Above(tail.edge(bits)) + 2 ** -40 : 0)));
    const [left, right] = [ofLeft, ofRight].map(
      ([approach, known], i) => finite[i] ?? this.tailAt(approach, reach, known, hasBounds),
    );
    const middle = hasBounds
      ? this.proved(left.edge, right.edge)
      : withoutBounds(f, left.edge, right.edge, tolerance, work);
    return middle.add(left.value).add(right.value);
  }

  private tailAt(approach: Approach, log2Reach: number, known: Known, hasBounds: boolean): IntegralTail {
    const { f, tolerance, work } = this;
    const { end, side } = approach;
    const subject = (): string =>
      `at ${typeof end !== 'number' ? this.placeOf(end(BOUND_BITS)) : end < 0 ? '-inf' : 'inf'} the integral`;
    const proved = (): IntegralTail | undefined => this.provedTail(approach, log2Reach, subject);
    const assumed = (): IntegralTail => assumedTail(f, approach, Math.ceil(log2Reach), tolerance, work, subject());
    if (typeof end === 'number' || known === 'singular') return proved() ?? assumed();
    const none = { edge: end, value: ComplexBall.exact(0, tolerance.bits) };
    if (known === 'edge' || continuesThrough(f, end, side, log2Reach + 3)) return none;
    const tail = proved();
    if (tail) return tail;
    if (!hasBounds || isSingularBeside(f, end, side, log2Reach + 3, tolerance.bits)) return assumed();
    // Bisection proves a branch point, at the price of a piece for every bit. That is wasted once a proof is lost.
    try {
      return work.assumption ? assumed() : none;
    } catch (error) {
      if (isRefusal(error, 'undecided')) return none;
      throw error;
    }
  }

  private provedTail(approach: Approach, log2Reach: number, subject: () => string): IntegralTail | undefined {
    try {
      return this.f.tails?.integral(approach, log2Reach, this.tolerance, this.work);
    } catch (error) {
      throw isRefusal(error, 'divergent') ? new Refusal('divergent', `${subject()} diverges`) : error;
    }
  }

  /** Samples f for its size, and returns whether it has bounds around some point. */
  private tryOut(from: Ball, length: Ball, isRegular: boolean): boolean {
    const { f, tolerance } = this;
    const bits = BOUND_BITS + 32 + Math.max(0, from.top - length.top);
    return TRIAL_PLACES.some((share) => {
      const x = from.withBits(bits).add(length.withBits(bits).mul(share)).midpoint();
      tolerance.notice(log2Below(sampleAt(f, fixedPoint(x), bits, 4 * bits)) + length.top);
      return isRegular || hasBoundsAt(f, x, Math.min(length.top, 0));
    });
  }

  private proved(a: Point, b: Point): ComplexBall {
    const { f, tolerance, work } = this;
    try {
      return integrate(f, a, b, tolerance, {
        work,
        inspect(piece, cut) {
          const point = singularPointIn(f, piece, cut, tolerance.bits);
          // The box of a piece may reach past an end, to a point that lies just outside or that a tail has dealt with.
          if (point && !isBefore(point, a, cut.bits) && !isBefore(b, point, cut.bits)) throw new SingularPoint(point);
        },
        withoutBounds: (from, to) => withoutBounds(f, from, to, tolerance, work),
      });
    } catch (error) {
      if (!(error instanceof SingularPoint)) throw error;
      return this.rising(a, error.point, 'edge', 'singular').add(this.rising(error.point, b, 'singular', 'edge'));
    }
  }
}
