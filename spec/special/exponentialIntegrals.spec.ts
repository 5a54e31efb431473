import * as fixscale from '../../lib';

const { A, complex, setPrecisionScale, setRoundingMode, toFixed } = fixscale;
const { coshIntegral, cosIntegral, expIntegralE, expIntegralEi, logIntegral, sinhIntegral, sinIntegral } = fixscale;

test.each([
  ['cosIntegral', 0.422980828774865],
  ['coshIntegral', 2.4526669226469147],
])('%s of a negative real never drops its πi', (name, re) => {
  const f = fixscale[name];
  expect(f(-2)).toBeNaN();
  expect(() => f(A(-2))).toThrow(/not real; pass complex/);
  expect(f(complex(-2))).toEqual({ re, im: Math.PI });
  expect(f({ re: -2, im: -0 })).toEqual({ re, im: -Math.PI });
  expect(f(complex(-1e300)).im).toBe(Math.PI);
});

test('Ei is real on the negative axis and gains ±πi beside it', () => {
  for (const re of [-1, -500, -1e300]) {
    expect([0, 1e-300, -1e-300].map((im) => expIntegralEi({ re, im }).im)).toEqual([0, Math.PI, -Math.PI]);
  }
});

test('Eₙ keeps its imaginary part on the cut, beside a real part that overflows', () => {
  expect(expIntegralE(1, complex(-1e6))).toEqual({ re: -Infinity, im: -Math.PI });
  expect(expIntegralE(2, complex(-(2 ** 40)))).toEqual({ re: -Infinity, im: -Math.PI * 2 ** 40 });
});

test('exact values are exact', () => {
  setRoundingMode('UNNECESSARY');
  expect([6, 1.8, 3.5].map((n) => A(expIntegralE(A(n), 0)))).toEqual([0.2, 1.25, 0.4]);
  expect(expIntegralE(complex(A(2), A(2)), 0)).toEqual(complex(A(0.2), A(-0.4)));
  expect([logIntegral(0n), sinIntegral(0n), sinhIntegral(0n), expIntegralE(A(-1), -1)]).toEqual([0n, 0n, 0n, 0n]);
});

test('a vanishing value keeps its side', () => {
  const rounded = () => [expIntegralEi(A(-1e30)), expIntegralE(2.5, A(1e9)), expIntegralE(A(1e300), 1)];
  setRoundingMode('FLOOR');
  expect(rounded()).toEqual([-1n, 0n, 0n]);
  setRoundingMode('CEILING');
  expect(rounded()).toEqual([0n, 1n, 1n]);
});

test('a huge argument or order is cheap', () => {
  expect(toFixed(sinIntegral(A('1e300')))).toBe('1.57079632679489661923');
  // Eₙ(x) is e⁻ˣ / (x + n) to a relative 1/n.
  expect(expIntegralE(2 ** 1000, 1)).toBe(0.36787944117144233 * 2 ** -1000);
});

test('Si of an argument whose phase would need a million digits', () => {
  expect(toFixed(sinIntegral(A('-1e1000000')))).toBe('-1.57079632679489661923');
});

test('poles and limits are refused', () => {
  const poles = [expIntegralEi, cosIntegral, coshIntegral, (x) => expIntegralE(1, x), (x) => expIntegralE(-0.5, x)];
  for (const f of poles) expect(() => f(0n)).toThrow(/pole/);
  expect(() => logIntegral(A(1))).toThrow(/pole/);
  expect(() => logIntegral(A(-1))).toThrow(/not real/);
  expect(() => expIntegralE(1, A(-1))).toThrow(/not real/);
  expect(() => expIntegralEi(A(1e30))).toThrow(/10,000,000 integer digits/);
  expect(() => expIntegralEi(A(200_000.1))).toThrow(/work limit: this many digits/);
  expect(() => expIntegralEi(A(3e5))).toThrow(/work limit: at most 120,000 digits/);
  expect(() => logIntegral(A('1e60000'))).toThrow(/work limit: this many digits/);
  setPrecisionScale(200_000);
  expect(() => logIntegral(A(2))).toThrow(/work limit: at most 120,000 digits/);
  expect(() => sinIntegral(A(1e6))).toThrow(/work limit: at most 120,000 digits/);
});

test.each([
  ['expIntegralEi', [-Infinity, -Infinity, Infinity, -0]],
  ['logIntegral', [0, 0, Infinity, NaN]],
  ['sinIntegral', [0, -0, Math.PI / 2, -Math.PI / 2]],
  ['cosIntegral', [-Infinity, -Infinity, 0, NaN]],
  ['sinhIntegral', [0, -0, Infinity, -Infinity]],
  ['coshIntegral', [-Infinity, -Infinity, Infinity, NaN]],
])('%s at the special doubles', (name, limits) => {
  expect([0, -0, Infinity, -Infinity, NaN].map(fixscale[name])).toEqual([...limits, NaN]);
});

test.each([
  [1, 0, Infinity],
  [3, 0, 0.5],
  [2, Infinity, 0],
  [Infinity, 1, 0],
  [-Infinity, 1, Infinity],
  [0, -Infinity, -Infinity],
  [1, -Infinity, NaN],
  [NaN, Infinity, NaN],
  [-1e300, 2, Infinity],
  [-1e300, 1e300, 0],
])('expIntegralE(%p, %p) is %p', (n, x, want) => expect(expIntegralE(n, x)).toBe(want));
