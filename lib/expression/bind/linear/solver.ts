// A method of linear algebra as a solver: all its results at once, from balls, or from fractions if the entries are such.
import { ComplexBall } from '../../../ball/complex';
import { exactValueOf } from '../../../ball/rational';
import { ANALYTIC, JUMP, POLE } from '../../../ball/regularity';
import { bitLength } from '../../../integer/bits';
import { Exact } from '../../../integer/exact';
import { gcd, type Rational } from '../../../integer/rational';
import { Refusal } from '../../../integer/refusal';
import type { Enclosures } from '../../../linear/computation';
import type { Gaussian } from '../../../linear/gaussian';
import type { Assume } from '../../../linear/sortedRoots';
import { exponentOf, MAX_SCALE_BITS } from '../../interpret/evidence';
import type { Restricted, Solver } from '../../term/term';

/** Entries whose common denominator makes them longer than this in all are taken as balls. */
const MAX_EXACT_BITS = 2 ** 28;
const MAX_DENOMINATOR_BITS = 2 ** 18;
/** The cap on precision rises by this many bits for each bit of scale. */
const CAP_FACTOR = 4;

/** Entries and results are flat lists. Results that are left out are unknown. */
export interface Method {
  /** About how many entries a term of a result is the product of. */
  readonly degree: number;
  /** The bits by which a term may be smaller than such products, for entries below 2^top. */
  decayBits?(top: number): number;
  onBalls(entries: (bits: number) => ComplexBall[], bits: number, assume: Assume): ComplexBall[];
  /** For the entries tops / bottom. */
  onFractions?(tops: Gaussian[], bottom: bigint): ExactProblem;
  /** Only the results that are analytic on these boxes. */
  onBoxes?(boxes: ComplexBall[]): ComplexBall[];
  /** Why there are no results even at the cap. */
  readonly failure?: string;
}

export interface ExactProblem extends Partial<Pick<Enclosures, 'equals'>> {
  enclose(bits: number, assume: Assume): ComplexBall[];
  /** Those results that are quickly shown to be rational. */
  rationals(): (Exact | undefined)[];
  /** What the latest balls rest on, whatever the cap is. */
  readonly assumption?: string;
}

export const NEVER: Assume = () => false;

export function solverOf(method: Method): Solver {
  let last: { args: readonly Exact[]; problem?: ExactProblem } | undefined;
  const problemOf = (args: readonly Exact[]): ExactProblem | undefined => {
    if (!last?.args.every((z, i) => z === args[i])) {
      const entries = method.onFractions && overOneDenominator(args);
      last = { args, problem: entries && method.onFractions?.(entries.tops, entries.bottom) };
    }
    return last.problem;
  };
  return {
    isCheap: true,
    exact: (args) => problemOf(args)?.rationals(),
    equals: (args, value, part, index) => problemOf(args)?.equals?.(value, part, index) ?? false,
    restrict: method.onBoxes && ((boxes) => restricted(method, boxes)),
    solve(points, bits, { exact, terms, work, isAtCap, notice }) {
      const entries = (wanted: number): ComplexBall[] => points.map((point) => point(wanted));
      const scale = scaleOf(method, entries(bits), exact);
      notice([ComplexBall.exact(1, 0).scale(-scale)]);
      const isHiding = scale > MAX_SCALE_BITS;
      const isLast = isAtCap && (isHiding || bits >= CAP_FACTOR * scale);
      const assume: Assume = (assumption) => isLast && !isHiding && (work.assume(assumption), true);
      const problem = exact.includes(undefined) ? undefined : problemOf(exact as Exact[]);
      const results = problem?.enclose(bits, assume) ?? method.onBalls(entries, bits, assume);
      work.assume(problem?.assumption);
      const isHopeless = results.length === 0 && isLast && !terms.includes(undefined);
      if (isHopeless && method.failure) throw new Refusal('undecided', method.failure);
      return results;
    },
  };
}

/** The bits that raise the cap far enough for the smallest term that a result may hold. */
function scaleOf(method: Method, balls: ComplexBall[], exact: readonly (Exact | undefined)[]): number {
  let [top, scale] = [0, 0];
  balls.forEach((z, i) => {
    if (z.isKnown) top = Math.max(top, z.top);
    scale = Math.max(scale, exact[i]?.length ?? 0, exponentOf(z.re), exponentOf(z.im));
  });
  const bits = Math.max(scale, (scale * method.degree + (method.decayBits?.(top) ?? 0)) / CAP_FACTOR);
  return Math.ceil(Math.min(bits, 2 * MAX_SCALE_BITS));
}

function restricted({ onBalls, onBoxes }: Method, boxes: ComplexBall[]): Restricted[] {
  const analyticOn = onBoxes as NonNullable<Method['onBoxes']>;
  const analytic = analyticOn(boxes);
  const isAnalytic = analytic.length > 0 && analytic.every((z) => z.isKnown);
  let last: { boxes: ComplexBall[]; results: ComplexBall[] } | undefined;
  return (isAnalytic ? analytic : onBalls(() => boxes, boxes[0].bits, NEVER)).map((value, index) => ({
    value,
    regularity: analytic[index]?.isKnown ? ANALYTIC : value.isKnown ? JUMP : POLE,
    around(wider) {
      if (last?.boxes !== wider) last = { boxes: wider, results: analyticOn(wider) };
      return last.results[index] ?? ComplexBall.unknown(wider[0].bits);
    },
  }));
}

/** As for the fractions of an expression. */
const MAX_EXACT_EXPONENT = 1 << 22;

/** The values of the balls that are exact, or have their source. */
export function rationalsIn(balls: ComplexBall[]): (Exact | undefined)[] {
  return balls.map((z) => {
    const [re, im] = [z.re, z.im].map((x) => exactValueOf(x, MAX_EXACT_EXPONENT));
    return re && im && new Exact(re, im);
  });
}

function overOneDenominator(entries: readonly Exact[]): { tops: Gaussian[]; bottom: bigint } | undefined {
  let bottom = 1n;
  for (const other of new Set(entries.flatMap(({ re, im }) => [re.bottom, im.bottom]))) {
    const length = bitLength(other) + bitLength(bottom);
    if (length > MAX_DENOMINATOR_BITS || length * entries.length > MAX_EXACT_BITS) return undefined;
    bottom *= other / gcd(bottom, other);
  }
  const top = (x: Rational): bigint => x.top * (bottom / x.bottom);
  return { tops: entries.map(({ re, im }) => ({ re: top(re), im: top(im) })), bottom };
}
