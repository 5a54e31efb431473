// Points, lengths and values are in units of the last place.
import { Ball } from '../ball/ball';
import { ComplexBall } from '../ball/complex';
import { clenshawCurtis } from '../calculus/clenshawCurtis';
import { precisionScale, scale } from '../fixed/precision';
import { log2Magnitude } from '../integer/bits';
import type { Callback, Probe } from './callback';
import { approaching, checkEmpty, featuresBeside, probesAt } from './scales';
import { peaksOf, scanOutward } from './tail';

/** A function that the nodes found to be zero is probed at this many even steps, and as densely toward the ends. */
const FINE_STEPS = 4096n;
const FINE_RATIO: [bigint, bigint] = [65n, 64n];
const FINE_OCTAVES = 128;

/** A limit, or ±Infinity. */
export type UnitLimit = Ball | number;

export function integrateCallback(f: Callback, a: UnitLimit, b: UnitLimit): bigint {
  if (a === b) return 0n;
  if (a === Infinity || b === -Infinity) return -integrateCallback(f, b, a);
  if (typeof a !== 'number' && typeof b !== 'number' && b.sub(a).sign <= 0) {
    return b.sub(a).sign < 0 ? -integrateCallback(f, b, a) : 0n;
  }
  const origin = ([a, b].find((limit) => typeof limit !== 'number') ?? Ball.zero(0)).toFixedPoint(0);
  const [left, right] = [a, b].map((limit) =>
    typeof limit === 'number' ? scanOutward(f, origin, Math.sign(limit)) : undefined,
  );
  const [from, to] = [left, right].map((tail, i) => (tail ? Ball.exact(tail.end, f.bits) : ([a, b][i] as Ball)));
  const outer = [left, right].map((tail) => tail?.probes ?? []);

  // The function is never called at an end, where it may have no value. How it changes over the last unit tells how
  // much lies beyond that.
  const [least, most] = [from.toFixedPoint(0) + 1n, -to.neg().toFixedPoint(0) - 1n];
  if (most - least < 2n) throw f.accuracy.refusal(Infinity);
  const changes = [f.call(least + 1n) - f.call(least), f.call(most) - f.call(most - 1n)];
  const log2AtEnds = Math.max(...changes.map(log2Magnitude)) + 1.5 - log2Magnitude(precisionScale);
  f.accuracy.require(Math.max(log2AtEnds, left?.log2Beyond ?? -Infinity, right?.log2Beyond ?? -Infinity));
  f.accuracy.requireUnbiased(2 ** (log2Magnitude(most - least) - log2Magnitude(precisionScale)));

  const approaches = approachesIn(least, most, !left, !right);
  const cuts = [
    ...cutsByMagnitude(least, most),
    ...outer.flatMap(peaksOf),
    ...approaches.flatMap(([centre, reach]) => featuresBeside(f, centre, reach, 'area')),
  ];
  const integral = byPieces(f, [from, to], [least, most], cuts);
  const missing = (left?.missing ?? 0n) + (right?.missing ?? 0n);
  if (f.hasShownValue || f.isNested) return f.accuracy.checked(integral) + missing;

  const inner = fineProbes(f, [least, most], approaches);
  const peaks = peaksOf(inner);
  if (peaks.length > 0) return f.accuracy.checked(byPieces(f, [from, to], [least, most], [...cuts, ...peaks]));
  const probes = [...inner, ...outer.flat()].sort((p, q) => Number(p.x - q.x));
  checkEmpty(f, probes, [Boolean(left), Boolean(right)]);
  return f.accuracy.checked(integral);
}

/** Where a narrow feature is to be expected, each with the signed reach of one side: the finite limits, and zero. */
function approachesIn(least: bigint, most: bigint, atLeast: boolean, atMost: boolean): [bigint, bigint][] {
  const sides: [centre: bigint, reach: bigint][] = [];
  if (atLeast) sides.push([least, most - least]);
  if (atMost) sides.push([most, least - most]);
  if (least < 0n && most > 0n) sides.push([0n, least], [0n, most]);
  return sides;
}

/** On a long range, what happens near zero would fall between the nodes. */
function cutsByMagnitude(least: bigint, most: bigint): bigint[] {
  const cuts: bigint[] = [];
  if (most - least < 32n * precisionScale) return cuts;
  for (let x = (41n * precisionScale) / 10n; x < most || -x > least; x *= 2n) cuts.push(x, -x);
  return cuts;
}

function fineProbes(f: Callback, [least, most]: bigint[], approaches: [bigint, bigint][]): Probe[] {
  const even = Array.from({ length: Number(FINE_STEPS) }, (_, j) => least + ((most - least) * BigInt(j)) / FINE_STEPS);
  const ladders = approaches.map(([centre, reach]) => approaching(centre, reach, FINE_RATIO, FINE_OCTAVES));
  return [even, ...ladders].flatMap((points) => probesAt(f, points)).sort((p, q) => Number(p.x - q.x));
}

function byPieces(f: Callback, [from, to]: Ball[], [least, most]: bigint[], cuts: bigint[]): ComplexBall {
  const log2Largest = Math.max(from.top, to.top, f.log2Largest);
  const bits = Math.ceil(f.bits + Math.max(0, log2Largest - scale.bits));
  const inside = cuts.filter((x) => x > least && x < most).map((x) => Ball.exact(x, bits));
  const ends: [Ball, Ball] = [from.withBits(bits), to.withBits(bits)];
  const at = (x: ComplexBall): ComplexBall => f.interpolated(x.re, least, most);
  const integral = clenshawCurtis({ at }, ends, scale.bits + f.accuracy.log2Goal, f.work, inside);
  return integral.div(Ball.exact(precisionScale, bits));
}
