// Integers that stay off the heap while they can. A bigint operation costs several times as much as one on doubles, and
// amounts of money fit a double, so each operation here tries doubles first. The algorithms are written once, on these.
import { big, isModest, trailingZeros } from '../integer/bits';
import { digitCount, removeFactor } from '../integer/digits';
import { powerOfTen } from '../integer/powers';
import { divideRounded, isNearest, leavesZero, type RoundingMode, shiftDecimal } from '../integer/rounding';

/** A safe integer (never -0) as a number and any other as a bigint, so that `===` compares them. */
export type Int = number | bigint;

const MAX_SAFE = 9007199254740991;
const MAX_SAFE_BIG = 9007199254740991n;
const MIN_SAFE_BIG = -9007199254740991n;

/** Every integer of this many digits is safe. */
export const SAFE_DIGITS = 15;
export const SAFE_POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

/** A sum or product of safe integers that passes this test was not rounded. */
export function isSafe(x: number): boolean {
  return Math.abs(x) <= MAX_SAFE;
}

export function narrow(x: bigint): Int {
  return x > MAX_SAFE_BIG || x < MIN_SAFE_BIG ? x : Number(x);
}

export function widen(x: Int): bigint {
  return typeof x === 'bigint' ? x : BigInt(x);
}

/** Testing the type first spares a bigint the engine's general comparison. */
export function isZero(x: Int): boolean {
  return typeof x === 'number' && x === 0;
}

export function signOf(x: Int): number {
  return typeof x === 'number' ? Math.sign(x) : x < 0n ? -1 : 1;
}

export function negative(x: Int): Int {
  return typeof x === 'number' ? 0 - x : -x;
}

export function absolute(x: Int): Int {
  return signOf(x) < 0 ? negative(x) : x;
}

export function plus(x: Int, y: Int): Int {
  if (typeof x === 'number' && typeof y === 'number' && isSafe(x + y)) return x + y;
  return narrow(widen(x) + widen(y));
}

export function minus(x: Int, y: Int): Int {
  if (typeof x === 'number' && typeof y === 'number' && isSafe(x - y)) return x - y;
  return narrow(widen(x) - widen(y));
}

export function times(x: Int, y: Int): Int {
  if (typeof x === 'number' && typeof y === 'number' && isSafe(x * y)) return x * y + 0;
  return isZero(x) || isZero(y) ? 0 : widen(x) * widen(y);
}

/** x / y for y ≠ 0, rounded to an integer. */
export function over(x: Int, y: Int, mode: RoundingMode): Int {
  if (typeof x !== 'number' || typeof y !== 'number') return narrow(divideRounded(widen(x), widen(y), mode));
  // A fraction x / y lies at least 1 / y from an integer, which is more than the division can be off.
  const exact = x / y;
  const whole = Math.trunc(exact) + 0;
  if (whole === exact) return whole;
  const pastHalf = 2 * Math.abs(x - whole * y) - Math.abs(y);
  const away = isNearest(mode)
    ? pastHalf > 0 || (pastHalf === 0 && (mode === 'HALF_UP' || (mode === 'HALF_EVEN' && whole % 2 !== 0)))
    : leavesZero(mode, exact < 0);
  return away ? whole + Math.sign(exact) : whole;
}

/** x · 10^places for places ≥ 0. The caller bounds the size. */
export function appendZeros(x: Int, places: number): Int {
  if (places === 0 || isZero(x)) return x;
  if (typeof x === 'number' && places <= SAFE_DIGITS && isSafe(x * SAFE_POWERS[places])) return x * SAFE_POWERS[places];
  return widen(x) * powerOfTen(places);
}

/** x / 10^places for places ≥ 0, rounded to an integer. */
export function dropDigits(x: Int, places: number, mode: RoundingMode): Int {
  if (typeof x === 'number' && places <= SAFE_DIGITS) return over(x, SAFE_POWERS[places], mode);
  return narrow(shiftDecimal(widen(x), -places, mode));
}

export function endsInZero(x: Int): boolean {
  return typeof x === 'number' ? Number.isInteger(x / 10) : x % 10n === 0n;
}

/** Takes up to `most` trailing zeros off x ≠ 0. */
export function dropZeros(x: Int, most: number): [rest: Int, count: number] {
  if (typeof x === 'number') {
    let count = 0;
    for (; count < most && endsInZero(x); count++) x /= 10;
    return [x, count];
  }
  const twos = Math.max(0, Math.min(most, trailingZeros(x)));
  const [rest, count] = removeFactor(x >> big(twos), 5n, twos);
  return [narrow(rest << big(twos - count)), count];
}

/** The number of digits; zero has one. */
export function lengthOf(x: Int): number {
  if (typeof x === 'bigint') return digitCount(x);
  const size = Math.abs(x);
  let length = 1;
  while (length <= SAFE_DIGITS && size >= SAFE_POWERS[length]) length++;
  return length;
}

/** A constant-time test that `x` is long enough for the limits to matter. */
export function isHuge(x: Int): boolean {
  return typeof x === 'bigint' && !isModest(x);
}
