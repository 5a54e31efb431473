// The integral or sum of a function beyond a cut. If the first, short expansion leaves too much before the cut, the
// order goes up.
import { Ball } from '../ball/ball';
import { log2Below, log2Sum } from '../ball/bounds';
import { ComplexBall } from '../ball/complex';
import type { Tolerance } from '../calculus/tolerance';
import { Work } from '../calculus/work';
import { productCost } from '../integer/meter';
import { isRefusal, Refusal } from '../integer/refusal';
import { addIntegral, partsEnd, Place, Total } from './antiderivative';
import { widened } from './bound';
import { costOf, cutsFrom, log2Beyond, MAX_OCTAVES, type Plan, planFor } from './cut';
import { diverges, leadOf } from './divergence';
import type { Expansion } from './expansion';
import type { Stretch } from './monomial';
import { expand } from './search';
import { isIntegrable, log2First } from './size';
import { addSum } from './summation';

export interface TailProblem {
  /** What is to be integrated over ln x: the function times its step for each unit of ln x, or a term times x. */
  integrand(stretch: Stretch): Expansion;
  readonly kind: 'integral' | 'series' | 'product';
  /** The cut is not before this x. */
  readonly least: Ball;
}

export interface Tail {
  readonly cut: Ball;
  readonly value: ComplexBall;
}

/** Terms are cheap, and a stretch that starts later is less likely to fail. */
const LOG2_START = { integral: 2, series: 4, product: 4 };
/** Enough for a tail that dies quickly, and to see what kind another is. */
const FIRST_ORDER = 2;
const ROUNDS = 5;
const GUARD_BITS = 32;
/** Each of some thousand parts that are left out is this far below the tolerance. */
const NEGLIGIBLE_BITS = 10;
/** An attempt leaves most of the budget to other methods. */
const WORK_SHARE = 0.4;

/** `spent` is the work of an expansion of full order. One of twice the order takes up to eight times as much. */
function isGoodEnough({ f, log2Cut }: Plan, log2Least: number, spent: number | undefined): boolean {
  const { bits, work, isDiscrete, log2Start } = f.stretch.settings;
  if (f.remainder.length === 0 || (spent ?? 0) * 8 > work.left / 2) return true;
  // It halves the octaves before the cut, each of which takes some products for each bit.
  const saved = isDiscrete ? 0 : ((log2Cut - log2Start) / 2) * bits * productCost(bits);
  return costOf(f.stretch, log2Least, log2Cut) <= 1 && (spent ?? Infinity) * 8 > saved;
}

/**
 * Where the terms of an integrand's expansion cost about as much as the octaves before its cut. Terms that each take a
 * fixed time are limited only by their memory.
 */
function octavesBeforeCut(bits: number, isDense: boolean): number {
  return Math.min(Math.sqrt(bits) / 1.5, isDense ? Infinity : 3 + (bits >> 11));
}

function bestPlan(
  { integrand, kind, least }: TailProblem,
  tolerance: Tolerance,
  bits: number,
  work: Work,
): Plan | undefined {
  const [isDiscrete, log2Least] = [kind !== 'integral', log2Below(least)];
  let log2Start = Math.max(LOG2_START[kind], log2Least);
  const log2Last = log2Start + MAX_OCTAVES;
  let best: Plan | undefined;
  for (let order = FIRST_ORDER, round = 0, isCounted = isDiscrete, isDense = true; round < ROUNDS; round++) {
    const { left } = work;
    const found = expand(integrand, { log2Start, order, bits, isDiscrete, work }, log2Last);
    if (found === 'none' || (typeof found === 'string' && round > 1)) break;
    if (typeof found !== 'string') {
      const f = found.settled((monomial) => !isIntegrable(monomial));
      const lead = leadOf(f);
      if (diverges(f, lead)) throw new Refusal('divergent', `the ${kind} diverges`);
      if (lead && kind !== 'product') tolerance.notice(log2Below(lead.coefficient.ball) + log2First(lead.monomial) - 8);
      log2Start = f.stretch.settings.log2Start;
      isCounted ||= f.stretch.waves.length > 0;
      const plan = planFor(f, log2Least, tolerance.log2Error);
      // A term whose integral is a series of its own costs as much as one of a dense expansion.
      isDense = f.stretch.isDense || !(plan ?? f).terms.every(({ monomial }) => partsEnd(monomial));
      if (best ? !plan || plan.log2Cut >= best.log2Cut : !plan && round > 1) break;
      best = plan;
      if (plan && isGoodEnough(plan, log2Least, round === 0 ? undefined : left - work.left)) break;
    }
    // The cut comes to about x = bits where each term or wave before it counts.
    const octaves = Math.max(log2Start, isCounted ? Math.log2(bits) : octavesBeforeCut(bits, isDense));
    order = round === 0 ? Math.max(8, Math.ceil(tolerance.bits / octaves) + 2) : 2 * order;
  }
  return best;
}

/** Integration by parts and the corrections of a sum may need a cut further out than the remainder does. */
function carryOut(
  { f, terms, bounds, log2Cut: planned, otherwise }: Plan,
  least: Ball,
  log2Error: number,
): Tail | undefined {
  const { bits, isDiscrete } = f.stretch.settings;
  const log2Least = log2Below(least);
  const first = isDiscrete && terms.length > 0 ? Math.max(planned, Math.ceil(Math.log2(bits / 4))) : planned;
  for (const log2Cut of cutsFrom(first, f.stretch, log2Least)) {
    if (otherwise && otherwise.log2Cut <= log2Cut) break;
    const cut = log2Cut === log2Least ? least.withBits(bits) : Ball.exact(1, bits).scale(Math.ceil(log2Cut));
    const total = new Total(ComplexBall.exact(0, bits), log2Error - NEGLIGIBLE_BITS);
    if (!(isDiscrete ? addSum : addIntegral)(terms, new Place(cut), total)) continue;
    const log2Radius = log2Sum(total.log2Error, log2Beyond(bounds, log2Cut));
    return { cut, value: widened(f.isReal ? total.value.realPart() : total.value, log2Radius, f.isReal) };
  }
  return otherwise && carryOut(otherwise, least, log2Error);
}

/** Nothing, where the function has no expansion that serves. */
export function tailOf(problem: TailProblem, tolerance: Tolerance, work: Work): Tail | undefined {
  const share = new Work(tolerance.bits, WORK_SHARE);
  let tail: Tail | undefined;
  try {
    // More bits make up for terms that cancel, as long as they help.
    for (let bits = tolerance.bits + GUARD_BITS, tries = 0; tries < 3; tries++) {
      const plan = bestPlan(problem, tolerance, bits, share);
      const next = plan && carryOut(plan, problem.least, tolerance.log2Error);
      if (!next?.value.isKnown || (tail && next.value.radiusTop > tail.value.radiusTop - 4)) break;
      tail = next;
      const { radiusTop, top } = tail.value;
      if (radiusTop <= Math.max(tolerance.log2Error + 4, top - tolerance.bits - 8)) break;
      // An exponential integral may lose more at one precision than at a lower one, up to 1.5 times the lower.
      bits += Math.min(Math.max(radiusTop - tolerance.log2Error + 8, 2 * bits), 4 * bits);
    }
  } catch (error) {
    if (!isRefusal(error, 'work')) throw error;
  }
  work.check();
  return tail;
}
