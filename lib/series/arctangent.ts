import { Ball } from '../ball/ball';
import { log2Magnitude } from '../integer/bits';
import { binarySum } from './binary';

/** (p/q) · Σ (sign · p²/q²)ᵏ / (2k + 1) for |p/q| ≤ 1/2, where the tail is below the first omitted power. */
function oddSeries(p: bigint, q: bigint, sign: bigint, bits: number): Ball {
  if (p === 0n) return Ball.exact(0, bits);
  const gain = 2 * (log2Magnitude(q) - log2Magnitude(p));
  const [topSquare, bottomSquare] = [sign * p * p, q * q];
  const series = { top: (k: bigint) => (2n * k - 1n) * topSquare, bottom: (k: bigint) => (2n * k + 1n) * bottomSquare };
  return binarySum(series, Math.ceil(bits / gain), -bits, bits)
    .mul(Ball.exact(p, bits))
    .div(Ball.exact(q, bits));
}

export function atanOfRatio(p: bigint, q: bigint, bits: number): Ball {
  return oddSeries(p, q, -1n, bits);
}

export function atanhOfRatio(p: bigint, q: bigint, bits: number): Ball {
  return oddSeries(p, q, 1n, bits);
}
