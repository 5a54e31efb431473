// Every BigInt operation allocates and there is no bit-length call, so these helpers count operations.

const SMALL_COUNT = 8192;
const smallIntegers = /* @__PURE__ */ new Array<bigint | undefined>(SMALL_COUNT);

const halves = /* @__PURE__ */ new Int32Array(2);
const word = /* @__PURE__ */ new BigInt64Array(halves.buffer);

const MODEST_BITS = 65536;
const MODEST = 1n << 65536n;
const MINUS_MODEST = -MODEST;
/** No engine has longer integers. */
const MAX_BITS = 2 ** 31;

/** `BigInt(n)` without the allocation for small `n` ≥ 0, such as shift counts. */
export function big(n: number): bigint {
  return n >= 0 && n < SMALL_COUNT ? (smallIntegers[n | 0] ??= BigInt(n)) : BigInt(n);
}

export function magnitude(x: bigint): bigint {
  return x < 0n ? -x : x;
}

/** ⌊x · 2^by⌋ for `by` of either sign. */
export function shift(x: bigint, by: number): bigint {
  return by > 0 ? x << big(by) : by < 0 ? x >> big(-by) : x;
}

/** x mod 2^30, which fits the engine's small integers. Reading it from memory takes half the time of `Number`. */
export function lowBits(x: bigint): number {
  word[0] = BigInt.asUintN(30, x);
  // One half is zero, whatever the byte order.
  return halves[0] | halves[1];
}

/** A constant-time test that `x` is far below every size limit. */
export function isModest(x: bigint): boolean {
  return x < MODEST && x > MINUS_MODEST;
}

/** The number of bits in |x|. */
export function bitLength(x: bigint): number {
  let rest = magnitude(x);
  let length = 0;
  let head = Number(rest);
  if (head === Infinity) {
    // A shift costs only the length of its result, so the search runs downwards.
    for (let step = (isModest(rest) ? MODEST_BITS : MAX_BITS) / 2; step >= 512; step /= 2) {
      const higher = rest >> big(step);
      if (higher === 0n) continue;
      rest = higher;
      length += step;
    }
    head = Number(rest);
  }
  if (head < 2 ** 32) return length + 32 - Math.clz32(head);
  const skipped = Math.floor(Math.log2(head)) - 16;
  return length + skipped + 32 - Math.clz32(Number(rest >> big(skipped)));
}

/** log₂|x|, to the accuracy of a double. */
export function log2Magnitude(x: bigint): number {
  const size = Math.abs(Number(x));
  if (size < Infinity) return Math.log2(size);
  const skipped = bitLength(x) - 64;
  return skipped + Math.log2(Math.abs(Number(x >> big(skipped))));
}

/** The exponent of the largest power of two that divides `x` ≠ 0. */
export function trailingZeros(x: bigint): number {
  const low = lowBits(x);
  return low === 0 ? bitLength(x & -x) - 1 : 31 - Math.clz32(low & -low);
}
