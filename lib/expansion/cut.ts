// Where to cut. An expansion holds on a whole stretch, so the cut may lie anywhere in it: as far out as makes the
// remainder negligible, if what is left before it can be afforded.
import { log2Sum } from '../ball/bounds';
import { type Bound, boundOf, plus } from './bound';
import { growthOfIntegral } from './divergence';
import type { Expansion } from './expansion';
import type { Stretch, Term } from './monomial';
import { isIntegrable, log2First, log2Integral } from './size';
import { frequencyOf } from './summation';

/** The most that may lie before a cut: terms that must be added one by one, radians of a wave, and octaves. */
const MAX_TERMS = 2 ** 17;
const MAX_RADIANS = 2 ** 15;
export const MAX_OCTAVES = 600;
/** A kink or a jump costs an integral about as much as this many radians of a smooth wave. */
const KINK_RADIANS = 32;

/** A way to finish: some terms are integrated or summed, and the rest is only bounded. */
export interface Plan {
  readonly f: Expansion;
  readonly terms: readonly Term[];
  readonly bounds: readonly Bound[];
  readonly log2Cut: number;
  /** One that only bounds more of the terms, and needs a cut further out. */
  readonly otherwise?: Plan;
}

/**
 * The work between 2^log2Least and a cut, as a multiple of what is not worth a higher order. It is infinite if it is
 * too much.
 */
export function costOf({ waves, hasKinks, settings }: Stretch, log2Least: number, log2Cut: number): number {
  const { bits, log2Start, isDiscrete } = settings;
  const from = Math.max(2, log2Least);
  if (log2Cut <= from) return 0;
  if (log2Cut > from + MAX_OCTAVES) return Infinity;
  if (isDiscrete) {
    const count = 2 ** log2Cut - 2 ** from;
    // A long run of smooth terms is summed as a whole.
    if (!(count <= MAX_TERMS) && (hasKinks || waves.length > 0)) return Infinity;
    return Math.min(count / (4 * bits), 2 ** (log2Cut - log2Start - 3));
  }
  const advance = ({ monomial, log2Size }: Bound): number =>
    2 ** (log2Size + log2First(monomial, log2Cut)) - 2 ** (log2Size + log2First(monomial, from));
  const radians = Math.max(0, ...waves.map(advance)) * (hasKinks ? KINK_RADIANS : 1);
  return radians <= MAX_RADIANS ? Math.max(radians / (16 * bits), (log2Cut - log2Start) / Math.sqrt(bits)) : Infinity;
}

/** The cuts that can be afforded, from this one on. All but the first are powers of two. */
export function* cutsFrom(first: number, stretch: Stretch, log2Least: number): Generator<number> {
  for (let cut = first; costOf(stretch, log2Least, cut) < Infinity; cut = Math.floor(cut + 2 ** -30) + 1) yield cut;
}

/** An upper bound on log₂ of the integral or sum of the bounds beyond a cut. */
export function log2Beyond(bounds: readonly Bound[], log2Cut: number): number {
  return bounds.reduce(
    (sum, { monomial, log2Size }) => log2Sum(sum, plus(log2Size, log2Integral(monomial, log2Cut))),
    -Infinity,
  );
}

export function planFor(f: Expansion, log2Least: number, log2Error: number): Plan | undefined {
  const { stretch } = f;
  const { isDiscrete, log2Start } = stretch.settings;
  const isWorkedOut = ({ monomial }: Term): boolean =>
    (!isDiscrete || frequencyOf(monomial) !== undefined) && growthOfIntegral(monomial) < 0;
  const diesQuickly = ({ monomial: m }: Term): boolean => m.modulus.phase.length > 0 && m.growth < 0;
  const bounding = (isBounded: (term: Term) => boolean): Plan | undefined => {
    const bounds = [...f.terms.filter(isBounded).map(boundOf), ...f.remainder];
    if (!bounds.every(({ monomial }) => isIntegrable(monomial))) return undefined;
    for (const log2Cut of cutsFrom(log2Start, stretch, log2Least)) {
      if (log2Beyond(bounds, log2Cut) < log2Error) {
        return { f, terms: f.terms.filter((term) => !isBounded(term)), bounds, log2Cut };
      }
    }
    return undefined;
  };
  const quick = bounding((term) => diesQuickly(term) || !isWorkedOut(term));
  const isEnough =
    quick && (costOf(stretch, log2Least, quick.log2Cut) <= 1 || (!isDiscrete && stretch.waves.length === 0));
  if (isEnough || !f.terms.some(diesQuickly)) return quick;
  const slow = bounding((term) => !isWorkedOut(term));
  return slow && { ...slow, otherwise: quick };
}
