// A program's own functions on every scale. Values that are not plain from algebra are from mpmath.
import * as fixscale from '../../lib';

const { A, derivative, div, exp, findRoot, integrate, inv, ln, mul, product, setPrecisionScale, sum, toFixed } =
  fixscale;

const square = (x: bigint) => mul(x, x);
const peak = (centre: number, width: number) => (x: bigint) => div(exp(-square(div(x - A(centre), width))), width);
const hydrogen = (r: bigint) => div(mul(4, r, r, exp(div(-2n * r, 5.29e-11))), mul(A(5.29e-11), 5.29e-11, 5.29e-11));
const TEN = { decimals: 10 };

describe('a narrow or distant feature is found', () => {
  test.each([
    ['at a limit', () => integrate(hydrogen, 0, Infinity, TEN), '1.0000000000'],
    ['at a limit, under another', () => integrate((x) => hydrogen(x) + x, 0, 1, TEN), '1.5000000000'],
    ['at zero', () => integrate((x) => peak(0, 1e-12)(x) + A(1), -1, 2, TEN), '4.7724538509'],
    ['far out', () => integrate(peak(1e9, 1e7), 0, Infinity, TEN), '1.7724538509'],
    ['between the nodes', () => integrate(peak(0.3, 1e-4), 0, 1, TEN), '1.7724538509'],
    ['at the point of a derivative', () => derivative((x) => mul(x, peak(0, 1e-10)(x), 1e-10), 0, TEN), '1.0000000000'],
  ])('%s', (_, call, want) => {
    setPrecisionScale(42);
    expect(toFixed(call(), 10)).toBe(want);
  });
});

test.each([
  () => integrate(peak(1e6, 1), 0, Infinity),
  () => integrate(peak(0.3, 1e-7), 0, 1),
  () => integrate((x) => (x > A(1e6) && x < A(1e6 + 1) ? A(1) : 0n), 0, Infinity),
  () => sum((k) => exp(mul(k, ln(A(1e4))) - A(1e4) - fixscale.logGamma(k + A(1))), 0, Infinity),
])('nothing but zeros is no result where the samples cannot cover the range: %s', (call) =>
  expect(call).toThrow(/samples cannot cover/),
);

test.each([
  () => integrate(() => 0n, 0, 1),
  () => integrate((x) => exp(-square(x)), 20, Infinity),
  () => sum((k) => inv(fixscale.factorial(k)), 100, Infinity),
])('zeros that are explained are a result: %s', (call) => expect(call()).toBe(0n));

test('a peak that one node has touched is not lost when its piece is cut', () => {
  setPrecisionScale(50);
  const area = integrate((x) => exp(-square(1000n * (x - A(37.3)))), 0, 100);
  expect(toFixed(area, 20)).toBe('0.00177245385090551603');
});

test('a limit at which the function has underflowed is no root', () => {
  setPrecisionScale(50);
  const f = (x: bigint) => mul(x - A(3), exp(-square(x)));
  expect([findRoot(f, [0, 20], TEN), findRoot(f, [-30, 20], TEN)]).toEqual([A(3), A(3)]);
  expect(() => findRoot((x) => exp(-square(x)), [0, 20])).toThrow('no root was found');
  expect(findRoot((x) => mul(x, x, x), [0, 1])).toBe(0n);
});

describe('{ decimals }', () => {
  test('is named in the error, and gives what the error says', () => {
    setPrecisionScale(50);
    const chiSquared = (x: bigint) => fixscale.gammaLowerRegularized(5, x / 2n) - A(0.95);
    expect(() => findRoot(chiSquared, 18)).toThrow(/48 of 50 decimals.*\{ decimals: 48 \}/);
    expect(findRoot(chiSquared, 18, { decimals: 48 })).toBe(A('18.307038053275146871803030996959033197584488417844'));
  });

  test.each([
    [() => integrate((x) => inv(A(1) + square(x)), 0, Infinity, { decimals: 8 }), '1.57079633'],
    [() => derivative((x) => ln(x), 1, 5, { decimals: 8 }), '24'],
    [() => sum((k) => inv(square(square(k))), 1, Infinity, { decimals: 8 }), '1.08232323'],
    [() => product((k) => A(1) - inv(square(square(k))), 2, Infinity, { decimals: 7 }), '0.9190195'],
    [() => findRoot((x) => 1000000n * div(x, 1e6) - A(1 / 7), [0, 3], { decimals: 8 }), '0.14285714'],
  ])('rounds to that many: %s', (call, want) => expect(call()).toBe(A(want)));

  test('a root on a step of magnified roundings has fewer digits than it seems to', () =>
    expect(() => findRoot((x) => 1000000n * div(x, 1e6) - A(1 / 7), [0, 3])).toThrow('14 of 20'));

  test('takes nothing from text', () => expect(integrate('x^2', 0, 1, { decimals: 2 })).toBe(div(A(1), 3)));

  test('is checked', () => {
    expect(() => integrate((x) => x, 0, 1, { decimals: 21 })).toThrow(/^integrate.*decimals.*from 0 to 20/);
    expect(() => findRoot((x) => x, 1, { digits: 5 } as never)).toThrow(/no option "digits"/);
  });
});

test('in strict mode any double may start a search, but not end a range', () => {
  fixscale.setStrict(true);
  expect(toFixed(findRoot('x^2 - 2', Math.SQRT2))).toBe('1.41421356237309504880');
  expect(toFixed(findRoot('sin(x)', [Math.E, Math.E + 1]), 5)).toBe('3.14159');
  expect(() => integrate('x', 0, Math.SQRT2)).toThrow(/strict/);
});

describe('a tail that magnifies a rounded value', () => {
  test.each([20, 30])('is good to a few units at %i decimals', (decimals) => {
    setPrecisionScale(decimals);
    const error = integrate((x) => mul(x, exp(-x)), 0, Infinity) - A(1);
    expect(Math.abs(Number(error))).toBeLessThan(6);
  });

  test('is refused if it does not fall steadily', () =>
    expect(() => integrate((x) => mul(x, mul(exp(-x), fixscale.sin(x))), 0, Infinity)).toThrow(/reached only/));
});
