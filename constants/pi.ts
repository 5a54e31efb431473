import { Ball } from '../lib/ball/ball';
import { realSqrt } from '../lib/ball/sqrt';
import { binarySplit, type RationalSeries } from '../lib/series/binary';
import { cached, type Constant } from './cache';

const CHUDNOVSKY: RationalSeries = {
  top: (k) => (5n - 6n * k) * (2n * k - 1n) * (6n * k - 1n),
  bottom: (k) => k * k * k * 10_939_058_860_032_000n,
  weight: (k) => 13_591_409n + 545_140_134n * k,
};

/**
 * The Chudnovskys' series, π = 426880 √10005 / Σ. Its terms alternate and fall by more than 47 bits each, apart from
 * the weight, which is below 2^64: so the tail is below 2^−bits, and the sum exceeds 1.
 */
export const pi: Constant = /* @__PURE__ */ cached((bits) => {
  const [top, bottom] = binarySplit(CHUDNOVSKY, Math.ceil((bits + 64) / 47), bits);
  return realSqrt(Ball.exact(10005, bits)).mul(426880).mul(bottom).div(top.withRelativeError(-bits));
});
