// Where the bounds of a function say little, because it oscillates, or terms cancel, or one term has no bounds, those of
// the values that it is built from still count.
import { Ball } from '../ball/ball';
import { ComplexBall } from '../ball/complex';
import { type BallFunction, log2Bound } from './function';
import { bitsAt, inspectOctave, jumpsIn, type Octave } from './octave';
import { pointIn, type Survey } from './survey';

/** A bound that stays this many bits above all samples, however narrow its box, means a peak. */
const PEAK_BITS = 16;
const PEAK_SAMPLES = 12;
/** Far enough for peaks that narrow as x grows to fall between samples, and near enough for nothing to overflow. */
const PEAK_OCTAVE = 20;

export interface Parts {
  /** The exponent beyond which none of them has a lone peak, kink, pole or zero. */
  readonly settleAt: number;
  /** One has jumps without end. */
  readonly jump: boolean;
  /** One has peaks without end, which fall between samples. */
  readonly peak: boolean;
}

export function inspectParts(survey: Survey): Parts {
  const { f, near, log2Negligible, tolerance } = survey;
  let [settleAt, jump, peak] = [near[0].exponent, false, false];
  // A small part may meet a large factor.
  const log2Least = Math.min(log2Negligible, 0) - tolerance.bits - f.scaleBits;
  const octavesOf = (part: BallFunction): Octave[] => {
    const octaves: Octave[] = [];
    for (let exponent = near[0].exponent; exponent <= near[near.length - 1].exponent; exponent++) {
      octaves.push(inspectOctave(part, exponent, log2Least, octaves.at(-1)));
    }
    return octaves;
  };
  for (const part of [f, ...(f.parts?.() ?? [])]) {
    const octaves = octavesOf(part);
    const early = upToLastRegular(octaves);
    settleAt = Math.max(settleAt, afterLastIrregular(early));
    if (early.length === octaves.length) continue;
    const far = octaves[Math.min(octaves.length - 1, early.length + PEAK_OCTAVE)];
    jump ||= jumpsIn(part, far.exponent);
    peak ||= far.isSteady && hasPeak(part, far);
  }
  const opened = f.opened?.();
  // An inner sum evens out the jumps and waves of its terms, so only a break in their regular run counts.
  const breaks = (opened?.parts?.() ?? []).map((part) => {
    const early = upToLastRegular(octavesOf(part));
    return afterLastIrregular(early.slice(early.findIndex(isRegular)));
  });
  const lastBreak = breaks.reduce((x, y) => Math.max(x, y), settleAt);
  if (opened && lastBreak > settleAt) {
    const mayMatter = ({ exponent }: Octave): boolean =>
      exponent < lastBreak && !survey.isNegligible(inspectOctave(opened, exponent, log2Negligible));
    settleAt = Math.max(settleAt, (near.findLast(mayMatter)?.exponent ?? -Infinity) + 1);
  }
  return { settleAt, jump, peak };
}

function isRegular({ isSmooth, mayBeZero }: Octave): boolean {
  return isSmooth && !mayBeZero;
}

/** What stays irregular to the end says nothing of where a tail starts. */
function upToLastRegular(octaves: Octave[]): Octave[] {
  return octaves.slice(0, octaves.findLastIndex(isRegular) + 1);
}

function afterLastIrregular(octaves: Octave[]): number {
  return (octaves.findLast((octave) => !isRegular(octave))?.exponent ?? -Infinity) + 1;
}

/** Follows the larger bound through bisections. One that is only loose comes down to the samples on the way. */
function hasPeak(f: BallFunction, { exponent, bound }: Octave): boolean {
  const bits = 4 * bitsAt(exponent);
  const boundAround = (x: Ball, log2Radius: number): number =>
    log2Bound(f.on(new ComplexBall(x.withBits(bits).withError(log2Radius))).value);
  // The samples are bounds too, since those of an inner integral stay loose on any box.
  let largest = -Infinity;
  for (let j = 0; j < PEAK_SAMPLES && largest < bound - PEAK_BITS; j++) {
    largest = Math.max(largest, boundAround(pointIn(exponent, 1 + ((j * Math.SQRT2) % 1)), exponent - bits / 2));
  }
  let [centre, size] = [pointIn(exponent, Math.SQRT2).withBits(bits), bound];
  for (let depth = 2; depth < bits / 2 && size > largest + PEAK_BITS; depth++) {
    const step = Ball.exact(1, bits).scale(exponent - depth);
    const halves = [centre.sub(step), centre.add(step)];
    const sizes = halves.map((x) => boundAround(x, exponent - depth));
    size = Math.max(...sizes);
    centre = halves[sizes.indexOf(size)];
  }
  return size > largest + PEAK_BITS;
}
