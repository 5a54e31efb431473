import {
  A,
  beta,
  binomial,
  complex,
  digamma,
  factorial,
  gamma,
  logGamma,
  fromInteger,
  setPrecisionScale,
  setRoundingMode,
} from '../../lib';

function product(from: bigint, count: number): bigint {
  if (count < 2) return count === 0 ? 1n : from;
  const half = count >> 1;
  return product(from, half) * product(from + BigInt(half), count - half);
}

describe('exact values need no rounding', () => {
  beforeEach(() => setRoundingMode('UNNECESSARY'));

  test.each([0, 1, 2, 3, 4, 20, 63, 64, 65, 1000, 5000])('%i!', (n) => {
    const want = fromInteger(product(1n, n));
    expect([factorial(A(n)), gamma(A(n + 1)), gamma(complex(A(n + 1)))]).toEqual([want, want, complex(want)]);
  });

  test.each([
    [52n, 5],
    [3000n, 1500],
    [4096n, 100],
    [1_000_000n, 700],
    [10n ** 30n, 3],
    [10n ** 30n, 200],
    [-3n, 2],
    [-3n, 5],
    [-(10n ** 30n), 3],
    [5n, 7],
    [0n, 0],
  ])('binomial(%s, %i) and its mirror image', (n, k) => {
    const want = fromInteger(product(n - BigInt(k) + 1n, k) / product(1n, k));
    expect(binomial(fromInteger(n), k)).toBe(want);
    expect(binomial(fromInteger(n), fromInteger(n - BigInt(k)))).toBe(want);
  });

  test.each([
    [binomial, '0.5', '3', '0.0625'],
    [binomial, '0.1', '2', '-0.045'],
    [binomial, '2.1', '0.1', '1.155'],
    [binomial, '1.12345678901234567891', '0.12345678901234567891', '1.12345678901234567891'],
    [binomial, '0.12345678901234567891', '1.12345678901234567891', '0'],
    [binomial, '2.5', '-1', '0'],
    [binomial, '-3', '-1', '0'],
    [binomial, '1e30', '-1', '0'],
    [beta, '2', '4', '0.05'],
    [beta, '0.1', '1', '10'],
    [beta, '-5', '2', '0.05'],
    [beta, '1', '-4', '-0.25'],
    [beta, '0.12345678901234567891', '-1.12345678901234567891', '0'],
  ])('%p(%s, %s) = %s', (fn, a, b, want) => expect(fn(A(a), A(b))).toBe(A(want)));

  test('complex, huge and zero ones', () => {
    expect(binomial(complex(A(0.1), A(1)), 2)).toEqual(complex(A(-0.545), A(-0.4)));
    expect(beta(complex(A(1), A(2)), 1)).toEqual(complex(A(0.2), A(-0.4)));
    expect([logGamma(A(1)), logGamma(A(2))]).toEqual([0n, 0n]);
    setPrecisionScale(40);
    expect(beta(A(1e30), 1)).toBe(A(1e-30));
  });
});

test('a vanishing result keeps its sign', () => {
  setRoundingMode('UP');
  const half = A(0.5);
  expect([gamma(A(-1e30) - half), gamma(A(-1e30) + half)]).toEqual([-1n, 1n]);
  expect([beta(A(1e30), 2), beta(A(1e30), A(1e30))]).toEqual([1n, 1n]);
  // Γ(x + iy) is Γ(x) e^(iy ψ(x)) to first order, and here ψ(x) is about ln 1e30 = 69.08.
  expect(gamma(complex(A(-1e30) + half, A(0.001)))).toEqual({ re: 1n, im: 1n });
  expect(gamma(complex(A(-1e30) + half, A(0.05)))).toEqual({ re: -1n, im: -1n });
});

test('beta of conjugates is real', () => {
  setRoundingMode('UP');
  // |Γ(1 + i)|² = π / sinh π
  expect(beta(complex(A(1), A(1)), complex(A(1), A(-1)))).toEqual(complex(A('0.27202905498213316296')));
});

test.each([
  ['gamma(0)', () => gamma(0n), 'pole'],
  ['gamma(-1e30)', () => gamma(complex(A(-1e30))), 'pole'],
  ['factorial(-1)', () => factorial(A(-1)), 'pole'],
  ['digamma(-2)', () => digamma(A(-2)), 'pole'],
  ['logGamma(-2)', () => logGamma(A(-2)), 'pole'],
  ['logGamma(-1.5)', () => logGamma(A(-1.5)), 'complex(x)'],
  ['beta(-3, 4)', () => beta(A(-3), 4), 'pole'],
  ['beta(-3, -1)', () => beta(A(-3), -1), 'pole'],
  ['beta(0.5, 0)', () => beta(A(0.5), 0), 'pole'],
  ['binomial(-3, 0.5)', () => binomial(A(-3), 0.5), 'pole'],
  ['gamma(1e15)', () => gamma(A(1e15)), '10,000,000 integer digits'],
  ['binomial(1e30, 1e15)', () => binomial(A(1e30), 1e15), '10,000,000 integer digits'],
  ['beta(-1e200000, 0.5)', () => beta(A('-1e200000') - A(0.25), 0.5), 'work limit'],
  ['binomial(1e30 + i, 1e5 + 0.5)', () => binomial(complex(A(1e30), A(1)), 100_000.5), 'work limit'],
  ['gamma(1e6 + i)', () => gamma(complex(A(1e6), A(1))), 'work limit'],
])('%s is refused', (_, call, reason) => {
  expect(call).toThrow(RangeError);
  expect(call).toThrow(reason);
});

test.each([
  [gamma, [0, -0, -1, 172, 1e300, -200.5, -201.5], [Infinity, -Infinity, NaN, Infinity, Infinity, -0, 0]],
  [gamma, [Infinity, -Infinity, NaN, 5e-324], [Infinity, NaN, NaN, Infinity]],
  [factorial, [0, -0, -1, 171, Infinity, -Infinity], [1, 1, NaN, Infinity, Infinity, NaN]],
  [logGamma, [0, 1, 2, -1, -0.5, 1e308, Infinity, NaN], [Infinity, 0, 0, Infinity, NaN, Infinity, Infinity, NaN]],
  [digamma, [0, -0, -1, Infinity, -Infinity], [-Infinity, Infinity, NaN, Infinity, NaN]],
])('%p at the special doubles %p', (fn, args, want) => expect(args.map((x) => fn(x))).toEqual(want));

test.each([
  [beta, 0, 2, Infinity],
  [beta, 2, -0, -Infinity],
  [beta, -1, 0.5, NaN],
  [beta, Infinity, 2, 0],
  [beta, Infinity, -0.5, -Infinity],
  [beta, 1e300, 1e300, 0],
  [beta, NaN, 0, NaN],
  [binomial, 0, 0, 1],
  [binomial, Infinity, 0, 1],
  [binomial, Infinity, 2, Infinity],
  [binomial, -Infinity, 3, -Infinity],
  [binomial, 2, Infinity, 0],
  [binomial, 1e300, 1e150, Infinity],
  [binomial, -1, 1e300, 1],
  [binomial, -1, 0.5, NaN],
  [binomial, NaN, 0, NaN],
])('%p(%p, %p) is %p', (fn, a, b, want) => expect(fn(a, b)).toBe(want));

test('millions of digits come from integer factors, and are refused with long ones', () => {
  setPrecisionScale(3000);
  expect(() => binomial(A(1e30) + 1n, 20_000)).toThrow('work limit');
  const n = 10n ** 300n;
  // Compared as a boolean, so that a failure does not print them.
  expect(binomial(fromInteger(n), 2100) * product(1n, 2100) === fromInteger(product(n - 2099n, 2100))).toBe(true);
});

test('an imaginary −0 in either argument gives the conjugate', () => {
  expect([beta(complex(2, -0), 4), beta(2, complex(4, -0))]).toEqual([complex(0.05, -0), complex(0.05, -0)]);
  expect(binomial(complex(4, -0), 2)).toEqual(complex(6, -0));
});

test('an imaginary −0 takes the lower side of the cut of logGamma', () => {
  expect([logGamma(complex(-0.5, 0)).im, logGamma(complex(-0.5, -0)).im]).toEqual([-Math.PI, Math.PI]);
});
