import { ownArguments } from '../fixed/callback';
import { attempt, checkNumeric, explain } from '../fixed/checks';
import { scaledToDouble } from '../fixed/convert';
import type { Watcher } from '../fixed/copies';
import { withSettings } from '../fixed/precision';
import { checkProved } from '../fixed/proof';
import { LOG2_LEAST, log2SizeOf } from '../fixed/sizes';
import { type Complex, eachPart, isArbitrary, isReal, type Numeric, partsOf, type Real } from '../fixed/values';
import { splitDouble } from '../integer/double';
import { LOG2_10 } from '../integer/powers';
import { exactValue } from './conversion';

type Scaled = bigint | Complex<bigint>;

/** The kind of double that stands for a kind of scaled value. */
export type Unscaled<X> = X extends bigint ? number : Complex<number>;

/** The working decimals are this times a power of two, so that the caches serve every boosted function. */
const FIRST_DECIMALS = 40;
/** A zero may be an underflow, so it counts only from this many working decimals on. */
const ZERO_DECIMALS = 2560;
const MAX_WORKING_DECIMALS = 20_480;
/** The most decimals that are added for a large value. */
const MAX_HEADROOM = 100_000;
/** A function raises a lost value if it leaves less than this share of its zeros, which a plain factor does not. */
const RAISING = 0.9;

/** The sizes that one run met, and the decimals that another needs to confirm its result. */
class Sizes {
  /** Digits before the point of the largest value: a product with it loses as many decimals. */
  private largest = 0;
  /** Zeros after the point of the smallest value that was lost by itself. */
  private smallest = 0;
  /** The same of all values, with the later terms of a falling sequence, which matter less than its first. */
  private deepest = 0;
  private hasZero = false;
  /** Zeros after the point of the largest value that was lost. Any later zero may stand for it… */
  private lost = Infinity;
  /** …or for what roots and their like have made of it since. */
  private raised = Infinity;
  /** The least that `raised` has been by such a function. */
  private nearest = Infinity;

  constructor(readonly decimals: number) {}

  notice(log2Size: number): void {
    const digits = log2Size / LOG2_10;
    if (digits > this.largest && digits < Infinity) this.largest = digits;
    if (!(-digits > this.decimals)) return;
    this.hasZero = true;
    if (digits > -Infinity) this.raised = this.lost = Math.min(this.lost, -digits);
    if (-digits > MAX_WORKING_DECIMALS) return;
    if (-digits > 2 * this.deepest) this.smallest = -digits;
    this.deepest = Math.max(this.deepest, -digits);
  }

  /** A small power brings a lost value back into sight. */
  follow(effectOf: (log2Size: number) => number): void {
    if (this.raised === Infinity) return;
    const zeros = -effectOf(Math.max(-this.raised * LOG2_10, LOG2_LEAST)) / LOG2_10;
    if (zeros < RAISING * this.raised) this.nearest = Math.min(this.nearest, (this.raised = Math.max(zeros, 0)));
  }

  /** The decimals that show a lost value, if it may have changed this result; or else 0. */
  neededFor(result: Numeric): number {
    if (this.nearest === Infinity) return 0;
    const zeros = -Math.log10(Math.max(...partsOf(result).map((x) => Math.abs(Number(x))), Number.MIN_VALUE));
    const inSight = this.largest + Math.max(zeros, 0) + FIRST_DECIMALS;
    // The last term of a loop is lost at every precision, while its largest value may grow with that.
    const limit = this.lost > MAX_WORKING_DECIMALS ? inSight : Math.min(inSight, this.decimals / 2);
    if (this.nearest >= limit) return 0;
    return this.lost > MAX_HEADROOM ? Infinity : this.lost;
  }

  /** Infinite if a zero may have met a factor that is too large to make room for. */
  get headroom(): number {
    if (this.largest <= MAX_HEADROOM) return Math.max(this.largest, this.smallest);
    return this.hasZero ? Infinity : 0;
  }
}

function mapParts<T extends Real>(x: Numeric, convert: (part: Real) => T): T | Complex<T> {
  return isReal(x) ? convert(x) : eachPart(x, convert);
}

/** The first precision that holds every argument exactly, with digits to spare. */
function startingDecimals(parts: number[]): number {
  const needed = 20 + parts.reduce((most, x) => Math.max(most, -splitDouble(x)[1]), 0);
  return FIRST_DECIMALS * 2 ** Math.max(0, Math.ceil(Math.log2(needed / FIRST_DECIMALS)));
}

function checkDoubles(args: readonly unknown[]): Numeric[] {
  const values = args.map(checkNumeric);
  if (values.some(isArbitrary)) throw new TypeError('a boosted function takes doubles; call the formula on bigints');
  if (!values.flatMap(partsOf).every(Number.isFinite)) throw new RangeError('a boosted function takes finite doubles');
  return values;
}

function tryAt(sizes: Sizes, fn: (...args: Scaled[]) => unknown, args: Numeric[]): number | Complex<number> {
  const watcher: Watcher = (log2Size, effectOf) => (effectOf ? sizes.follow(effectOf) : sizes.notice(log2Size));
  return withSettings({ decimals: sizes.decimals, roundingMode: 'HALF_EVEN', watcher }, () => {
    for (const x of args) watcher(log2SizeOf(x));
    const result = fn(...args.map((x) => mapParts(x, (part) => exactValue(Number(part)))));
    if (isArbitrary(result))
      return mapParts(result, (part) => (typeof part === 'bigint' ? scaledToDouble(part) : part));
    throw explain(new TypeError('the formula must return a bigint or a complex value of bigints'), 'boost', args);
  });
}

function agree(earlier: Numeric, later: Numeric, zeroCounts: boolean): boolean {
  const parts = isReal(later) ? [later] : partsOf(later);
  return typeof earlier === typeof later && parts.every((x, i) => x === partsOf(earlier)[i] && (x !== 0 || zeroCounts));
}

/**
 * Turns a formula on bigints into a function of doubles, real or complex. The formula gets the exact binary values
 * and runs at rising precision until two tries give the same double, the second with room for the largest and smallest
 * values that the first met. That is a test of convergence, not a proof. A `RangeError` from the formula means another
 * try; past 20,480 decimals the boosted function throws one.
 * @example
 * boost((x) => div(A(1) - cos(x), mul(x, x)))(1e-30); // => 0.5
 */
export function boost<Out extends Scaled>(fn: (...args: bigint[]) => Out): (...args: number[]) => Unscaled<Out>;
export function boost<Args extends Scaled[], Out extends Scaled>(
  fn: (...args: Args) => Out,
): (...args: { [K in keyof Args]: Unscaled<Args[K]> }) => Unscaled<Out>;
export function boost(fn: (...args: never[]) => Scaled): (...args: never[]) => Numeric {
  if (typeof fn !== 'function') throw explain(new TypeError('expected a function of bigints'), 'boost', [fn]);
  return (...given) => {
    const args = attempt('boost', given, () => checkDoubles(ownArguments(given)));
    attempt('boost', given, () => checkProved('boost only tests convergence, where formula gives a proof'));
    let earlier: Numeric | undefined;
    let failure: RangeError | undefined;
    let headroom = 0;
    const start = startingDecimals(args.flatMap(partsOf).map(Number));
    for (let working = start; working <= MAX_WORKING_DECIMALS && headroom < Infinity; working *= 2) {
      const withRoom = FIRST_DECIMALS * Math.ceil((headroom + working / 2) / FIRST_DECIMALS);
      const sizes = new Sizes(Math.max(working, withRoom));
      try {
        const later = tryAt(sizes, fn as (...args: Scaled[]) => unknown, args);
        const needed = sizes.neededFor(later);
        if (needed === 0 && earlier !== undefined && agree(earlier, later, working > ZERO_DECIMALS)) return later;
        headroom = Math.max(headroom, needed);
        // A run that confirms asks for no more: in a loop that ends with a zero term, the sizes grow with the precision.
        if (earlier === undefined || !agree(earlier, later, true)) headroom = Math.max(headroom, sizes.headroom);
        [earlier, failure] = [later, undefined];
      } catch (error) {
        // By name, because the error of a bare `/` by zero may come from another realm.
        if ((error as Error | undefined)?.name !== 'RangeError') throw error;
        // More decimals do not satisfy strict mode.
        if ((error as { code?: string }).code === 'inexact') throw error;
        // An underflow may have become a pole, as in ln(erfc(x)).
        if (sizes.headroom < Infinity) headroom = Math.max(headroom, sizes.headroom);
        [earlier, failure] = [undefined, error as RangeError];
      }
    }
    const reason = failure
      ? `the last try threw "${failure.message}"`
      : headroom === Infinity
        ? 'a value needs over 100,000 digits, so work with logarithms, or use formula'
        : 'check the formula for a pole or a discontinuity';
    throw explain(new RangeError(`the result did not settle by the cap of 20,480 decimals; ${reason}`), 'boost', args);
  };
}
