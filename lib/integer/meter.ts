// The one measure of work. A unit is about a microsecond, but no clock is read: arithmetic charges a meter by formula,
// and a budget is a difference of two readings. So a limit is met alike on an idle and on a busy machine.

/** The meter counts whole ticks, so a difference of readings is exact however much went before. */
const TICKS_PER_UNIT = 64;
/** Up to here allocation is most of an operation's cost, and its length hardly matters. */
const SHORT_BITS = 256;
/** More than any budget. */
const MAX_CHARGE = 2 ** 32;

const meter: { ticks: number; guard?: () => void } = { ticks: 0, guard: undefined };

/** All the units charged so far. */
export function workDone(): number {
  return meter.ticks / TICKS_PER_UNIT;
}

/** For work that is done on bare bigints or doubles. Balls and the functions on them charge for themselves. */
export function charge(units: number): void {
  // An estimate that overflowed must not spoil the meter for later calls.
  if (units > 0) meter.ticks += Math.ceil(Math.min(units, MAX_CHARGE) * TICKS_PER_UNIT);
}

/**
 * Charges `units` in place of what `compute` would. This is for work that depends on earlier calls: a function that
 * turns to a table has one price with or without it, and the filling of a cache is free.
 */
export function atCost<T>(units: number, compute: () => T): T {
  const before = meter.ticks;
  try {
    return compute();
  } finally {
    meter.ticks = before;
    charge(units);
  }
}

/** While `compute` runs, `checkGuard` calls `guard`, which refuses by throwing. */
export function withGuard<T>(guard: () => void, compute: () => T): T {
  const outer = meter.guard;
  meter.guard = guard;
  try {
    return compute();
  } finally {
    meter.guard = outer;
  }
}

/** For loops that are handed no budget, as those of a lazy series, one of whose coefficients may take minutes. */
export function checkGuard(): void {
  meter.guard?.();
}

/** One product and sum of integers: by the schoolbook method, then at about Karatsuba's exponent, then by FFT. */
export function productCost(bits: number, otherBits = bits): number {
  if (bits <= SHORT_BITS && otherBits <= SHORT_BITS) return 0.08;
  const shortWords = Math.min(bits, otherBits) / 64 + 1;
  const longWords = Math.max(bits, otherBits) / 64 + 1;
  return 0.06 + (longWords * Math.min(1.2 * shortWords, 8 * Math.sqrt(shortWords), 1500)) / 1000;
}

/** One exp, ln, sin or atan of a real number. */
export function elementaryCost(bits: number): number {
  return bits <= SHORT_BITS ? 1.5 : 1.2 + (productCost(bits) * Math.sqrt(bits)) / 4;
}
