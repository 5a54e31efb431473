import { A, complex, hurwitzZeta, setPrecisionScale, setRoundingMode, zeta } from '../../lib';

describe('exact values need no rounding', () => {
  beforeEach(() => setRoundingMode('UNNECESSARY'));

  test('zeta at 0 and its trivial zeros', () => {
    expect([0, -2, -1000, -1e30].map((s) => zeta(A(s)))).toEqual([A(-0.5), 0n, 0n, 0n]);
    expect(() => zeta(A(-1))).toThrow('inexact');
  });

  test.each([
    ['0', '0.3', '0.2'],
    ['0', '-7', '7.5'],
    ['0', '0.5', '0'],
    ['-2', '0.1', '-0.012'],
    ['-2', '-1.1', '1.232'],
    ['-40', '0.5', '0'],
    ['-4', '4', '-98'],
    ['-2', '1e10', '-333333333283333333335000000000'],
  ])('hurwitzZeta(%s, %s) = %s', (s, a, want) => expect(hurwitzZeta(A(s), A(a))).toBe(A(want)));

  test('hurwitzZeta at a complex a', () => {
    expect(hurwitzZeta(-2, complex(A(0.1), A(0.3)))).toEqual(complex(A(-0.048), A(-0.014)));
  });
});

test('values a hair from a boundary keep their side', () => {
  const one = A(1);
  setRoundingMode('CEILING');
  expect([zeta(A(1e9)), zeta(A(1e300)), hurwitzZeta(A(1e9), 1)]).toEqual([one + 1n, one + 1n, one + 1n]);
  expect([hurwitzZeta(A(1e9), 2), hurwitzZeta(A(1e300), A(1e299))]).toEqual([1n, 1n]);
  expect(hurwitzZeta(A(1000), 0.5)).toBe((one << 1000n) + 1n);
  // The excess over 1 is about 2^−s, whose angle is −Im s · ln 2.
  expect(zeta(complex(A(1e30), A(1)))).toEqual({ re: one + 1n, im: 0n });
  expect(zeta(complex(A(1e30), A(-4)))).toEqual({ re: one, im: 1n });
  expect(hurwitzZeta(complex(A(1e30), A(-4)), 2)).toEqual({ re: 0n, im: 1n });
});

test.each([
  ['zeta(1)', () => zeta(A(1)), 'pole'],
  ['zeta at height 1e15', () => zeta(complex(A(0.5), A(1e15))), 'a height of 1e7'],
  ['zeta(-1e15 - 1)', () => zeta(A(-1e15 - 1)), '10,000,000 integer digits'],
  ['zeta(-1000001)', () => zeta(A(-1000001)), 'work limit'],
  ['hurwitzZeta(1, 2)', () => hurwitzZeta(A(1), 2), 'pole'],
  ['hurwitzZeta(2, -3)', () => hurwitzZeta(A(2), -3), 'pole'],
  ['hurwitzZeta(2.5, -0.5)', () => hurwitzZeta(A(2.5), -0.5), 'complex(x)'],
  ['hurwitzZeta(-1e6, 0.3)', () => hurwitzZeta(A(-1e6), 0.3), 'work limit'],
  ['hurwitzZeta at height 1e15', () => hurwitzZeta(complex(A(0.5), A(1e15)), 0.3), 'a height of 1e6'],
])('%s is refused', (_, call, reason) => {
  expect(call).toThrow(RangeError);
  expect(call).toThrow(reason);
});

test('too many decimals are refused', () => {
  setPrecisionScale(150_000);
  expect(() => zeta(A(2.1))).toThrow('20,000 digits');
  expect(() => zeta(A(5))).toThrow('120,000 significant digits');
});

test('special doubles', () => {
  const args = [0, 1, 1e300, Infinity, -Infinity, NaN, -1e300, -1e15 - 1, -1e15 - 3];
  expect(args.map((s) => zeta(s))).toEqual([-0.5, Infinity, 1, 1, NaN, NaN, 0, -Infinity, Infinity]);
});

test.each([
  [0, 0, 0.5],
  [1, 2, Infinity],
  [2, 0, Infinity],
  [3, -1, NaN],
  [2.5, -0.5, NaN],
  [2, Infinity, 0],
  [0.5, Infinity, -Infinity],
  [Infinity, 0.5, Infinity],
  [Infinity, 1, 1],
  [1e300, 2, 0],
  [1e300, 0.5, Infinity],
  [NaN, 1, NaN],
])('hurwitzZeta(%p, %p) is %p', (s, a, want) => expect(hurwitzZeta(s, a)).toBe(want));
