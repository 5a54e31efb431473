import { Ball } from '../ball/ball';
import { ComplexBall } from '../ball/complex';
import { CONTINUOUS } from '../ball/regularity';
import { type BallFunction, fixedPoint, shown } from '../calculus/function';
import { RealRoot } from '../calculus/realRoot';
import { rootNear } from '../calculus/rootSearch';
import { precisionScale, scale } from '../fixed/precision';
import { bitLength, log2Magnitude, magnitude } from '../integer/bits';
import { Refusal } from '../integer/refusal';
import type { Callback } from './callback';

/** The signs must be clear within this many units on each side. */
const FEW_UNITS = 8n;
/** A limit at which the function has underflowed moves inwards by steps of 2^−this of the range. */
const STEP_BITS = 8;

/** The limits are in units of the last place. */
export function rootOfCallback(f: Callback, from: Ball, to?: Ball): bigint {
  const [start, end] = to ? [pastUnderflow(f, from, to), pastUnderflow(f, to, from)] : [from];
  const unit = Ball.exact(precisionScale, f.bits);
  const at = ({ re }: ComplexBall): ComplexBall =>
    ComplexBall.exact(f.call(re.midpoint().mul(unit).toNearest()), f.bits);
  const nearZero = ComplexBall.exact(0, f.bits);
  const asBalls: BallFunction = {
    at,
    on: () => ({ value: nearZero, regularity: CONTINUOUS, around: () => ComplexBall.unknown(f.bits) }),
    scaleBits: 0,
    log2Resolution: -scale.bits,
  };
  const solver = new RealRoot(
    asBalls,
    scale.bits + Math.max(0, start.top - scale.bits, (end?.top ?? 0) - scale.bits) + 32,
    f.work,
  );
  const [a, b] = [start, end].map((x) => x?.div(unit).midpoint());
  const root = a && b ? solver.between(fixedPoint(a), fixedPoint(b)) : rootNear(solver, a as Ball, () => undefined);
  const limits = end && [start, end].map((x) => x.toNearest()).sort((x, y) => (x < y ? -1 : 1));
  return confirmed(f, root.mul(unit).toNearest(), limits, shown(root));
}

/** A tail that is rounded to zero, as that of (x − 3)·exp(−x²) is at 20, is no root. */
function pastUnderflow(f: Callback, limit: Ball, other: Ball): Ball {
  const probe = f.probe(limit.toNearest());
  if (!probe || probe.y !== 0n || probe.log2Lost === -Infinity) return limit;
  const step = other.sub(limit).scale(-STEP_BITS);
  for (let k = 1; k <= 2 ** STEP_BITS; k++) {
    const x = limit.add(step.mul(k));
    if (f.call(x.toNearest()) !== 0n) return k === 1 ? limit : x;
  }
  if (step.top <= 0) return limit;
  throw f.accuracy.refusal(Infinity);
}

/** The function must change sign within a few units, and fall toward that place, as it does not at a pole or jump. */
function confirmed(f: Callback, x: bigint, limits: bigint[] | undefined, where: string): bigint {
  if (limits?.includes(x) && f.call(x) === 0n) return x;
  const inside = (y: bigint): bigint => (!limits ? y : y < limits[0] ? limits[0] : y > limits[1] ? limits[1] : y);
  const valuesAt = (distance: bigint): bigint[] => [x - distance, x + distance].map((y) => f.call(inside(y)));
  let distance = 1n;
  let near = valuesAt(distance);
  for (let doublings = 0; near[0] * near[1] >= 0n; doublings++) {
    if (doublings > scale.bits) throw f.accuracy.refusal(Infinity);
    near = valuesAt((distance *= 2n));
  }
  if (distance > FEW_UNITS) f.accuracy.require(log2Magnitude(distance));
  const octaves = Math.max(2, (scale.bits - bitLength(distance) + 1) >> 1);
  const size = (values: bigint[]): bigint => magnitude(values[0]) + magnitude(values[1]);
  const further = size(valuesAt(distance << BigInt(octaves)));
  if (2n * size(near) <= further) {
    // Where magnified roundings make steps of the function, the root may lie anywhere on one.
    const isStep = octaves > 6 && size(valuesAt(distance << 6n)) < 2n * size(near);
    if (isStep) f.accuracy.require(log2Magnitude(distance * size(near)) + octaves - log2Magnitude(further));
    return x;
  }
  throw new Refusal('pole', `no root was found: the sign changes at ${where}, but by a pole or jump; try elsewhere`);
}
