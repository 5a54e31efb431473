// A simple complex root, by damped secant steps, proved by an interval Newton step.
//
// Let f be analytic on a box B around z, with f′ in a rectangle D that does not hold zero. For w in B, f(w) is
// f(z) + d (w − z), where d, the mean of f′ on the way, lies in D. If z − f(z) / D lies in B, then w ↦ z − f(z) / d maps B
// into itself, so it has a fixed point (Brouwer), which is a root.
import { log2Above, log2Below } from '../ball/bounds';
import { ComplexBall } from '../ball/complex';
import { over } from '../ball/rational';
import { ANALYTIC } from '../ball/regularity';
import { boundBits, log2Bound, powerOfTwo, sharpened, type TaylorFunction } from './function';
import { log2WidthAt, noRoot, precisionFor, truncated } from './realRoot';
import type { Work } from './work';

interface Sample {
  readonly z: ComplexBall;
  readonly value: ComplexBall;
}

const MAX_HALVINGS = 12;
/** A box this narrow costs a special function no more than a point does. */
const DISC_BITS = 16;

export function complexRoot(
  f: TaylorFunction,
  start: ComplexBall,
  bits: number,
  work: Work,
  exactRootNear: (z: ComplexBall) => ComplexBall | undefined,
): ComplexBall {
  const sample = (near: ComplexBall, log2Step: number): Sample => {
    const precision = precisionFor(near, log2Step, bits);
    const place = Math.max(log2WidthAt(near, bits, f) - 8, Math.min(near.top - precision + 24, log2Step - 16));
    const z = new ComplexBall(truncated(near.re, place), truncated(near.im, place)).withBits(bits + 64);
    const missing = (value: ComplexBall): number => (value.isZero || value.radiusTop < value.top - 12 ? 0 : Infinity);
    return { z, value: sharpened((wanted) => f.at(z.withBits(wanted)), precision, 8 * precision, missing) };
  };
  const top = start.isZero ? 0 : start.top;
  let trust = Math.max(Math.min(top, 0) - 1, top - 22);
  // Off the real axis, which a real function would never leave.
  const nudge = new ComplexBall(powerOfTwo(trust - 8, 0), powerOfTwo(trust - 7, 0));
  let [previous, current] = [sample(start, top), sample(start.add(nudge), trust - 8)];
  if (previous.value.isZero) return previous.z;

  for (let count = 6 * (bits + f.scaleBits) + 100; count > 0 && !current.value.isZero; count--) {
    const rise = current.value.sub(previous.value);
    if (rise.mayBeZero || !rise.isKnown) break;
    const slope = rise.div(current.z.sub(previous.z));
    let step = current.value.midpoint().div(slope.midpoint()).midpoint().neg();
    if (current.value.mayBeZero || step.top <= log2WidthAt(current.z, bits, f)) {
      const root = verified(f, current, previous, slope, bits, work) ?? exactRootNear(current.z);
      if (root) return root;
      throw noRoot(
        'a root is near, but it is multiple, or the function is not analytic; find a root of its derivative',
      );
    }
    if (step.top > trust) step = step.scale(trust++ - step.top);
    let next = sample(current.z.add(step), step.top);
    for (let halvings = 0; !(next.value.isKnown && log2Above(next.value) < log2Above(current.value)); halvings++) {
      // A poor slope may point uphill; the next one comes from this short step.
      if (halvings === MAX_HALVINGS) break;
      step = step.scale(-1);
      next = sample(current.z.add(step), step.top);
    }
    [previous, current] = [current, next];
  }
  if (current.value.isZero) return current.z;
  throw noRoot('the iteration does not converge; try another start');
}

/**
 * Holds the slope from z to any w within 2^log2Span, from that to one such p. They differ by (w − p) f[z, p, w]; and if
 * |f| ≤ M within R of z, Cauchy's estimate bounds that divided difference by 4M / R² within R/2. One bound at few bits
 * is far cheaper than a derivative, and is enough unless another root or a singularity is close.
 */
function slopesNear(f: TaylorFunction, z: ComplexBall, slope: ComplexBall, log2Span: number): ComplexBall {
  const log2Disc = Math.min(z.top, 0) - DISC_BITS;
  if (!(log2Span < log2Disc - 1)) return ComplexBall.unknown(z.bits);
  const { value, regularity } = f.on(z.withBits(boundBits(z.top, log2Disc)).withError(log2Disc));
  if (regularity !== ANALYTIC) return ComplexBall.unknown(z.bits);
  return slope.withError(log2Span + 1 + Math.ceil(log2Bound(value)) + 2 - 2 * log2Disc);
}

function verified(
  f: TaylorFunction,
  { z, value }: Sample,
  previous: Sample,
  slope: ComplexBall,
  bits: number,
  work: Work,
): ComplexBall | undefined {
  const log2Radius = log2Above(value) - log2Below(slope) + 1;
  const log2Step = log2Above(z.sub(previous.z));
  const log2Box = log2Radius + 2;
  const slopes = [
    () => slopesNear(f, z, slope, Math.max(log2Box, log2Step) + 1),
    () => f.seriesAt(z.withError(log2Box).withBits(boundBits(z.top, log2Box))).at(1),
  ];
  for (const slopesOnBox of slopes) {
    const step = over(value, slopesOnBox());
    if (step.isKnown && log2Above(step) < log2Box - 1) return z.withError(log2Above(step) + 1);
  }
  // Without any bound, the quick convergence of a simple root is the test.
  if (f.on(z.withError(log2Box)).value.isKnown || log2Radius > log2Step - bits / 8) return undefined;
  work.assume('the function gives no bounds, so its root rests on a test of convergence');
  return z.withError(log2Box);
}
