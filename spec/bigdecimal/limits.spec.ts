// Exponents and precisions whose digits would not fit in memory. A call that tried to write them out would time out.
import { Big, MC } from '../../lib/bigdecimal';

const [huge, tiny] = [Big('1e999999999'), Big('1e-999999999')];
const endless = MC(2 ** 31 - 1);

test.each([
  [() => huge.add(tiny, MC(3)), '1.00E+999999999'],
  [() => tiny.subtract(huge, MC(3, 'DOWN')), '-9.99E+999999998'],
  [() => huge.add('0e-999999999', MC(3, 'UNNECESSARY')), '1.00E+999999999'],
  [() => Big('0e999999999').add(tiny), '1E-999999999'],
  [() => huge.multiply(tiny), '1'],
  [() => huge.divide(tiny), '1E+1999999998'],
  [() => huge.divide(3, MC(2)), '3.3E+999999998'],
  [() => tiny.divide(3, 2, 'UP'), '0.01'],
  [() => Big(0).divide(3, 2e9, 'UP'), '0E-2000000000'],
  [() => Big(1).divide(4, endless), '0.25'],
  [() => huge.divideToIntegralValue(8), '1.25E+999999998'],
  [() => huge.remainder(2), '0E+999999998'],
  [() => tiny.remainder(huge), '1E-999999999'],
  [() => tiny.setScale(2, 'CEILING'), '0.01'],
  [() => Big(5).setScale(-2e9, 'HALF_UP'), '0E+2000000000'],
  [() => Big('0.1').pow(999999999), '1E-999999999'],
  [() => Big(-1).pow(999999999, endless), '-1'],
  [() => Big(10).pow(999999999, MC(9)), '1.00000000E+999999999'],
  [() => huge.sqrt(MC(3)), '3.16E+499999999'],
  [() => Big('1.44').sqrt(endless), '1.2'],
  [() => [huge.compareTo(tiny), tiny.compareTo(0), huge.negate().compareTo(-1)], '1,1,-1'],
  [() => [huge.intValue(), huge.longValue(), tiny.intValue(), tiny.toBigInteger()], '0,0,0,0'],
  [() => [huge.doubleValue(), huge.floatValue(), tiny.doubleValue()], 'Infinity,Infinity,0'],
  [() => [Big('0e999999999').toPlainString(), Big('0e999999999').intValueExact()], '0,0'],
  [() => huge.format('en', { notation: 'scientific' }), '1E999999999'],
  [() => tiny.format('en', { notation: 'engineering' }), '1E-999999999'],
  [
    () =>
      tiny.format('en', {
        maximumFractionDigits: 2,
        minimumFractionDigits: 2,
        roundingIncrement: 5,
        roundingMode: 'ceil',
      }),
    '0.05',
  ],
  [() => Big('0e-999999999').format('en'), '0'],
  [
    () => Big('0e999999999').format('en', { minimumFractionDigits: 1, roundingIncrement: 5, maximumFractionDigits: 1 }),
    '0.0',
  ],
])('%s', (call, text) => {
  expect(String(call())).toBe(text);
});

test.each([
  () => huge.add(1),
  () => huge.subtract(tiny, endless),
  () => Big(1).divide(3, endless),
  () => Big(1).divide(3, 2e9, 'UP'),
  () => huge.divideToIntegralValue(3),
  () => huge.remainder(7),
  () => Big(1).remainder('3e-999999999'),
  () => huge.setScale(0),
  () => Big(1).setScale(10_000_000),
  () => Big(1).movePointRight(2e9),
  () => Big(2).pow(999999999),
  () => Big(10).pow(10_000_000),
  () => Big(2).pow(999999999, endless),
  () => Big(1n << 20_000_000n).multiply(1n << 20_000_000n),
  () => Big(1n << 40_000_000n),
  () => Big('1'.repeat(10_000_001)),
  () => Big(2).sqrt(endless),
  () => huge.toBigInteger(),
  () => huge.toBigIntegerExact(),
  () => huge.toScaled(),
  () => huge.toPlainString(),
  () => tiny.toPlainString(),
  () => huge.format('en'),
  () => huge.format('en', { notation: 'compact' }),
  () => tiny.format('en'),
  () => tiny.format('en', { maximumSignificantDigits: 3 }),
])('%s is past the limit', (call) => {
  expect(call).toThrow(RangeError);
  expect(call).toThrow(/^\w+\(.{1,120}\): .*limit of 10,000,000/);
});

test.each([
  [() => huge.pow(3), /32 bits/],
  [() => huge.pow(3, MC(5)), /32 bits/],
  [() => Big('1e9999999999'), /32 bits/],
  [() => huge.divideToIntegralValue(3, MC(5)), /more than 5 digits/],
  [() => huge.longValueExact(), /does not fit 64 bits/],
  [() => tiny.intValueExact(), /has a fraction/],
  [() => huge.sqrt(), /not exact/],
])('%s is refused', (call, message) => {
  expect(call).toThrow(message);
});

test('long values are counted and stripped', () => {
  const x = Big(7n * 10n ** 200_000n);
  expect([x.precision(), x.subtract(1).precision(), x.stripTrailingZeros().toString()]).toEqual([
    200_001,
    200_001,
    '7E+200000',
  ]);
  expect(Big(10n ** 200_000n - 1n).precision()).toBe(200_000);
});
