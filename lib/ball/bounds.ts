// Certified magnitudes as base-2 logarithms, which neither overflow nor underflow. Tail bounds are built from these.
import { twoTo } from '../integer/double';
import { type Ball, SLACK } from './ball';

interface Rectangle {
  readonly re: Ball;
  readonly im: Ball;
}

/** Moves a logarithm taken in doubles past its own rounding error, in the given direction. */
export function outward(log2: number, direction: number): number {
  return Number.isFinite(log2) ? log2 + direction * (1 + Math.abs(log2)) * 2 ** -44 : log2;
}

function partAbove(x: Ball): number {
  if (!x.isInRange) return x.top;
  return x.exp + x.size + Math.log2((Math.abs(x.lead) + x.rad * twoTo(-x.size)) * SLACK);
}

function partBelow(x: Ball): number {
  if (!x.isInRange) return x.bottom;
  if (x.ends && x.lostEnd) return partBelow(x.lostEnd);
  return x.exp + x.size + Math.log2(Math.max(0, Math.abs(x.lead) / SLACK - x.rad * twoTo(-x.size)));
}

function log2Hypot(a: number, b: number): number {
  const larger = Math.max(a, b);
  const smaller = Math.min(a, b);
  return smaller === -Infinity || larger === Infinity ? larger : larger + Math.log2(1 + 4 ** (smaller - larger)) / 2;
}

/** An upper bound on log₂|z|: −∞ only for an exact zero. */
export function log2Above(z: Ball | Rectangle): number {
  return outward('mid' in z ? partAbove(z) : log2Hypot(partAbove(z.re), partAbove(z.im)), 1);
}

/** A lower bound on log₂|z|: −∞ if the ball reaches zero. */
export function log2Below(z: Ball | Rectangle): number {
  return outward('mid' in z ? partBelow(z) : log2Hypot(partBelow(z.re), partBelow(z.im)), -1);
}

/** An upper bound on log₂(2ᵃ + 2ᵇ). */
export function log2Sum(a: number, b: number): number {
  const larger = Math.max(a, b);
  const smaller = Math.min(a, b);
  if (Number.isNaN(larger)) return Infinity;
  if (smaller === -Infinity || larger === Infinity) return larger;
  return larger + Math.log2(1 + 2 ** (smaller - larger)) + 2 ** -36 * (1 + Math.abs(larger) / 256);
}

/** An upper bound on log₂ Σ 2^terms[i], by up to a tenth of a bit. */
export function log2SumOf(terms: readonly number[]): number {
  let top = -Infinity;
  for (const term of terms) top = Math.max(top, term);
  if (!Number.isFinite(top)) return top;
  let sum = 0;
  for (const term of terms) {
    // 2ˣ lies below its chord between integers, which is much quicker to find.
    const x = Math.max(term - top, -60);
    const whole = Math.floor(x);
    sum += twoTo(whole) * (1 + x - whole);
  }
  return top + Math.log2(sum) + (1 + Math.abs(top)) * 2 ** -30;
}
