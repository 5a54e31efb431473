import { binarySum, type RationalSeries } from '../lib/series/binary';
import { cached, type Constant } from './cache';

const AMDEBERHAN_ZEILBERGER: RationalSeries = {
  top: (k) => -(k ** 5n),
  bottom: (k) => 32n * (2n * k + 1n) ** 5n,
  weight: (k) => (205n * k + 250n) * k + 77n,
};

/**
 * ζ(3) = Σ (−1)ᵏ (205k² + 250k + 77) k!¹⁰ / (2k + 1)!⁵ / 64. The terms alternate and fall by more than 10 bits each,
 * apart from the weight, which is below 2^64.
 */
export const apery: Constant = /* @__PURE__ */ cached((bits) =>
  binarySum(AMDEBERHAN_ZEILBERGER, Math.ceil((bits + 64) / 10), -bits, bits).scale(-6),
);
