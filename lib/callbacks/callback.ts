// A program's own function from bigint to bigint. It runs at its caller's precision and gives no bounds, so all that is
// computed from it is assumed, and cannot be better than its last place.
import { Ball } from '../ball/ball';
import { ComplexBall } from '../ball/complex';
import { Work } from '../calculus/work';
import type { Watcher } from '../fixed/copies';
import { describe } from '../fixed/describe';
import { change, scale, watcher } from '../fixed/precision';
import { checkProved, savedState } from '../fixed/proof';
import { LOG2_LEAST } from '../fixed/sizes';
import { log2Magnitude } from '../integer/bits';
import { workLimit } from '../integer/refusal';
import type { Accuracy } from './accuracy';

const CALL_COST = 6;

/** A probe is given up at a value with this many more bits than a few times the precision, or at so many values. */
const PROBE_LIMIT = 2 ** 16;

/** How many functions of the program are running. */
let depth = 0;

/** A call at a point where the function need not have a value. */
export interface Probe {
  readonly x: bigint;
  readonly y: bigint;
  /** About the size, in units, that the function might have had if nothing had been rounded to zero; or −∞. */
  readonly log2Lost: number;
}

/** Carries what the function threw past the code that explains the library's own errors. */
export class Thrown {
  constructor(readonly error: unknown) {}
}

export class Callback {
  readonly work = new Work(scale.bits);
  /** Values are balls in units of the last place, at this precision. */
  readonly bits = scale.bits + 48;
  readonly isNested = depth > 0;
  /** Of the values so far, in units. */
  log2Largest = -Infinity;

  constructor(
    private readonly fn: (x: bigint) => unknown,
    readonly accuracy: Accuracy,
  ) {
    checkProved('a function of bigints gives no bounds, where text or a formula does');
  }

  /** A directed mode leaves one unit of any value. */
  get hasShownValue(): boolean {
    return this.log2Largest > 0;
  }

  call(x: bigint, watcherInside?: Watcher): bigint {
    this.work.spend(CALL_COST);
    const restore = savedState();
    let y: unknown;
    depth++;
    try {
      // To `boost`, what the samples meet far out says nothing of the result.
      if (watcher !== watcherInside) change({ watcher: watcherInside });
      y = this.fn(x);
    } catch (error) {
      throw new Thrown(error);
    } finally {
      depth--;
      restore();
    }
    if (typeof y !== 'bigint') {
      throw new TypeError(`the function returned ${describe(y)}; it must return a bigint, or else be given as text`);
    }
    this.log2Largest = Math.max(this.log2Largest, log2Magnitude(y));
    return y;
  }

  /** Nothing if the function throws there, or gets into values that would take it long. */
  probe(x: bigint): Probe | undefined {
    let [count, deepest, spread] = [0, 0, 0];
    const notice = (log2Size: number): void => {
      if (++count > PROBE_LIMIT || log2Size > PROBE_LIMIT + 4 * scale.bits) throw workLimit('a probe was given up');
      if (log2Size === -Infinity) return;
      if (log2Size <= -scale.bits) deepest = Math.max(LOG2_LEAST, Math.min(deepest, log2Size));
      else if (deepest < 0) spread = Math.max(spread, Math.abs(log2Size));
    };
    try {
      const y = this.call(x, notice);
      // What was lost may have been multiplied by the largest value after it, or divided by the smallest.
      return { x, y, log2Lost: deepest < 0 ? deepest + spread + scale.bits : -Infinity };
    } catch (error) {
      if (error instanceof Thrown) return undefined;
      throw error;
    }
  }

  /** Between two neighbouring bigints, linearly; and beyond `least` and `most`, by the line through the last two. */
  interpolated(x: Ball, least?: bigint, most?: bigint): ComplexBall {
    let below = x.toFixedPoint(0);
    if (most !== undefined && below >= most) below = most - 1n;
    if (least !== undefined && below < least) below = least;
    const y = this.call(below);
    const offset = x.sub(Ball.exact(below, 0));
    return new ComplexBall(offset.mul(Ball.exact(this.call(below + 1n) - y, 0)).add(Ball.exact(y, this.bits)));
  }
}
