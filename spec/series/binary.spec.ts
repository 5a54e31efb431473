import { Rational } from '../../lib/integer/rational';
import { binarySum } from '../../lib/series/binary';
import { contains } from '../support/balls';

// Σ (k + 1) / 3ᵏ = 9/4, and the tail from n is (2n + 3) / (4 · 3ⁿ⁻¹).
const series = { top: () => 1n, bottom: () => 3n, weight: (k: bigint) => k + 1n };

test.each([1, 2, 7, 50])('%i terms give the partial sum, and with their tail the whole', (n) => {
  const tail = new Rational(BigInt(2 * n + 3), 4n * 3n ** BigInt(n - 1));
  const whole = new Rational(9n, 4n);
  const partial = binarySum(series, n, -Infinity, 200);
  expect([contains(partial, whole.sub(tail)), contains(partial, whole)]).toEqual([true, false]);
  expect(contains(binarySum(series, n, Math.log2((2 * n + 3) / 4 / 3 ** (n - 1)), 200), whole)).toBe(true);
});
