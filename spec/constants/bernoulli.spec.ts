import { bernoulli, log2Bernoulli, MAX_BERNOULLI_INDEX } from '../../constants/bernoulli';
import { log2Magnitude } from '../../lib/integer/bits';
import { gcd, Rational } from '../../lib/integer/rational';

/** The tangent numbers 1, 2, 16, 272, …, from tan′ = 1 + tan²: the n-th derivative is a polynomial in tan. */
function tangentNumbers(count: number) {
  const numbers = [];
  for (let polynomial = [0n, 1n], n = 1; numbers.length < count; n++) {
    const slope = (i: number) => BigInt(i) * (polynomial[i] ?? 0n);
    polynomial = Array.from({ length: n + 2 }, (_, i) => slope(i + 1) + slope(i - 1));
    if (n % 2 === 1) numbers.push(polynomial[0]);
  }
  return numbers;
}

test('agree with the tangent numbers through ten batches, in lowest terms and within their bound', () => {
  tangentNumbers(250).forEach((tangent, i) => {
    const n = 2 * i + 2;
    const power = 1n << BigInt(n);
    const { top, bottom } = bernoulli(n);
    const want = new Rational((i % 2 === 0 ? tangent : -tangent) * BigInt(n), power * (power - 1n));
    expect([n, want.equals(bernoulli(n)), gcd(top, bottom)]).toEqual([n, true, 1n]);
    expect(log2Magnitude(top) - log2Magnitude(bottom)).toBeLessThan(log2Bernoulli(n));
  });
});

test('the cache has an end', () => {
  expect(() => bernoulli(MAX_BERNOULLI_INDEX + 2)).toThrow('work limit');
});
