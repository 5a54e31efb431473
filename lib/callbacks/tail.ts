// Where an infinite range may be cut off. Points and values are in units of the last place.
import { Ball } from '../ball/ball';
import { precisionScale, roundingMode } from '../fixed/precision';
import { log2Magnitude, magnitude } from '../integer/bits';
import type { Callback, Probe } from './callback';

/** The distances that are probed are 2^octave. */
const FIRST_OCTAVE = -4;
const LAST_OCTAVE = 128;
/** The fine step sees a peak of width 1 out to about 1,000. It is kept up to this octave, or for as long as f is zero. */
const FINE_OCTAVES = 11;
const EMPTY_OCTAVES = 3;
const FINE_STEP = 1 / 64;
const COARSE_STEP = 1 / 4;
/** A last value above 2^this units is a true jump, if no function of the library lost a value beyond it. */
const LOG2_STEP = 8;
/** ln √2 / ln 3. */
const LOST_PER_MILLE = 315n;
const MAX_PEAKS = 64;

export interface Tail {
  readonly end: bigint;
  /** An estimate of the integral from the end on. */
  readonly log2Beyond: number;
  /** The area that a magnified rounding took from the last values. */
  readonly missing: bigint;
  readonly probes: Probe[];
}

export function scanOutward(f: Callback, from: bigint, side: number): Tail {
  const pointAt = (octave: number): bigint => {
    const distance = Ball.exact(precisionScale, f.bits).mul(side * 2 ** octave);
    return from + distance.toFixedPoint(0);
  };
  const samples: (Probe & { octave: number; size: number })[] = [];
  for (let [octave, reach] = [FIRST_OCTAVE, FINE_OCTAVES]; octave <= LAST_OCTAVE;) {
    const x = pointAt(octave);
    const probe = f.probe(x) ?? (octave < FINE_OCTAVES ? { x, y: f.call(x), log2Lost: -Infinity } : undefined);
    if (!probe) break;
    const size = log2Magnitude(probe.y);
    samples.push({ ...probe, octave, size });
    // Zeros that no function of the library made may come from a loop of bare operations, which nothing would stop.
    if (size > 0) reach = Math.max(reach, octave + EMPTY_OCTAVES);
    else if (probe.log2Lost > -Infinity) reach = Infinity;
    const isSearching = !f.hasShownValue && !f.isNested;
    if (octave > reach && !isSearching) break;
    octave += octave < FINE_OCTAVES || isSearching ? FINE_STEP : COARSE_STEP;
  }
  // A directed mode leaves one unit of any value.
  const index = samples.findLastIndex(({ size }) => size > 0);
  if (index < 0) return { end: pointAt(0), log2Beyond: -Infinity, missing: 0n, probes: samples };
  const [last, next] = [samples[index], samples.at(index + 1)];
  const end = pointAt(last.octave + (next ? 1 / 2 : 0));
  const { log2Step, missing } = next
    ? lastSteps(f, samples.slice(0, index + 1), next)
    : { log2Step: last.size + 1, missing: 0n };

  // It falls like x to the power −steepness there, and half of its last step is lost.
  const before = samples.slice(0, index).findLast(({ size }) => size > last.size + 4) ?? samples[0];
  const steepness = (before.size - last.size) / (last.octave - before.octave) || 0;
  const log2Beyond = log2Step - 1 + last.octave - Math.log2(Math.max(steepness - 1, next ? 1 : 0));
  return { end, log2Beyond, missing, probes: samples };
}

/**
 * How f is rounded to zero between two probes: log₂ of the step that is not accounted for, which is −∞ for a true jump,
 * and the area that is.
 */
function lastSteps(f: Callback, before: Probe[], next: Probe): { log2Step: number; missing: bigint } {
  const [last, zero] = edgeAt(f, 1n, before[before.length - 1], next);
  const step = magnitude(last.y);
  const log2Step = log2Magnitude(step);
  if (zero.log2Lost === -Infinity) return { log2Step: log2Step <= LOG2_STEP ? 0 : -Infinity, missing: 0n };
  const higher = before.findLast(({ y }) => magnitude(y) > 32n * step);
  if (step <= 2n) return { log2Step: 0, missing: 0n };
  if (!higher || higher.y * last.y < 0n || !roundingMode.startsWith('HALF')) return { log2Step, missing: 0n };
  // A factor times a rounded value ends in steps of that factor, where the value passes 3/2 and 1/2 of a unit.
  const [two, one] = edgeAt(f, (3n * step) / 2n, higher, last);
  if (magnitude(two.y - 2n * one.y) > 2n + step / 16n) return { log2Step, missing: 0n };
  // If the value falls by e over a length λ, the steps are λ ln 3 apart, and its roundings add up to −λ ln √2.
  const missing = (last.y * magnitude(last.x - one.x) * LOST_PER_MILLE) / (1000n * precisionScale);
  // What is left in doubt is the change of the factor, and that of λ since a higher value.
  const log2Length = ({ x }: Probe, log2Fall: number): number => log2Magnitude(last.x - x) - Math.log2(log2Fall);
  const drift = log2Length(higher, log2Magnitude(higher.y) - log2Step + 1) - log2Length(one, Math.log2(3));
  return { log2Step: Math.max(0, log2Magnitude(one.y - last.y), log2Step + Math.log2(Math.abs(drift)) - 1), missing };
}

/** Close probes on both sides of a place where |f| comes down to a level. */
function edgeAt(f: Callback, level: bigint, inside: Probe, outside: Probe): [Probe, Probe] {
  for (let halvings = 0; halvings < 12; halvings++) {
    const middle = f.probe((inside.x + outside.x) / 2n);
    if (!middle) break;
    [inside, outside] = magnitude(middle.y) > level ? [middle, outside] : [inside, middle];
  }
  return [inside, outside];
}

/** The highest place of each run of values between zeros. A rule that has a node there cannot pass it by. */
export function peaksOf(probes: Probe[]): bigint[] {
  const peaks: Probe[] = [];
  for (const [i, probe] of probes.entries()) {
    const isSeen = (p?: Probe): boolean => p !== undefined && magnitude(p.y) > 1n;
    if (!isSeen(probe)) continue;
    if (!isSeen(probes[i - 1])) peaks.push(probe);
    else if (magnitude(probe.y) > magnitude(peaks[peaks.length - 1].y)) peaks[peaks.length - 1] = probe;
  }
  return peaks
    .filter((peak) => peak !== probes[0])
    .slice(0, MAX_PEAKS)
    .map(({ x }) => x);
}
