// Large order and large argument together, where a series would lose thousands of bits: start from two low orders,
// which Hankel's expansion gives at once, and climb by the recurrences DLMF 10.6.1 and 10.29.1. The steps are
// multiplied as a tree of matrices, because balls taken through them one by one would widen at each.
import { ComplexBall } from '../../ball/complex';
import { foldTree } from '../../integer/tree';
import { splitAtInteger } from '../gamma/arguments';
import { log2Bessel, seriesCancellation } from './estimates';
import type { Family, Kind } from './family';

/** A step takes a few microseconds at the precision of a double. */
const MAX_STEPS = 300_000;
/** The limit on steps × bits; each step is a dozen full multiplications. */
const MAX_STEP_BITS = 2e8;
/** Below this order the series is quick whatever cancels. */
const MIN_STEPS = 1000;
/** A bit of precision costs about this many times more in a step than in a term of a series. */
const ADVANTAGE = 20;
/** The rectangles may widen by this many bits at each level of the tree. */
const BITS_PER_LEVEL = 3;

type Matrix = readonly [ComplexBall, ComplexBall, ComplexBall, ComplexBall];

/** The working precision for the recurrence, if it is likely to beat the other methods. */
export function recurrenceBits(order: ComplexBall, z: ComplexBall, family: Family, kind: Kind): number | undefined {
  const steps = order.re.approximate();
  if (!(steps > MIN_STEPS && steps <= MAX_STEPS)) return undefined;
  const bits = z.bits + Math.ceil(instability(order, z, family, kind) + BITS_PER_LEVEL * Math.log2(steps));
  const beatsSeries = ADVANTAGE * bits < seriesCancellation(order, z, family, kind);
  // Hankel's expansion has about ν²/x terms, and loses as many bits.
  const beatsExpansion = ADVANTAGE * steps * bits < (steps ** 2 / z.approximateModulus()) ** 2;
  return beatsSeries && beatsExpansion && steps * bits <= MAX_STEP_BITS ? bits : undefined;
}

/** The function at a large order from its values at low ones, or nothing if that does not pay. */
export function byRecurrence(
  order: ComplexBall,
  z: ComplexBall,
  family: Family,
  kind: Kind,
  atLowOrder: (nu: ComplexBall, z: ComplexBall) => ComplexBall,
): ComplexBall | undefined {
  const bits = recurrenceBits(order, z, family, kind);
  if (bits === undefined) return undefined;
  const x = z.withBits(bits);
  const [count, low] = splitAtInteger(order.withBits(bits));
  const [first, second] = [atLowOrder(low, x), atLowOrder(low.add(1), x)];
  // The value at ν + 1 is ν · slope times that at ν, plus `family` times that at ν − 1.
  const slope = x.inv().mul(family > 0 && kind === 1 ? -2 : 2);
  const [ofSecond, ofFirst] = climb(low, Number(count), slope, family);
  return second.mul(ofSecond).add(first.mul(ofFirst));
}

/** About the bits by which the fastest growing solution gains on the wanted one. */
function instability(order: ComplexBall, z: ComplexBall, family: Family, kind: Kind): number {
  if (kind === 2 && family > 0 && z.re.lead >= 0) return 0;
  const [low, high] = [ComplexBall.exact(0, z.bits), order].map((nu) => log2Bessel(nu, z, family));
  return Math.max(0, low - high + low - (kind === 1 ? high : Math.abs(high)));
}

/** Takes the values at low + 1 and low to those at low + count and one below. */
function climb(low: ComplexBall, count: number, slope: ComplexBall, family: Family): Matrix {
  const [zero, one, sign] = [0, 1, family].map((x) => ComplexBall.exact(x, slope.bits));
  const start = low.mul(slope);
  return foldTree<Matrix>(
    1,
    count,
    (k) => [start.add(slope.mul(k)), sign, one, zero],
    ([a, b, c, d], [e, f, g, h]) => [
      e.mul(a).add(f.mul(c)),
      e.mul(b).add(f.mul(d)),
      g.mul(a).add(h.mul(c)),
      g.mul(b).add(h.mul(d)),
    ],
  );
}
