import fc from 'fast-check';
import { bitLength, trailingZeros } from '../../lib/integer/bits';
import { dyadicToDouble, ratioToDouble, splitDouble } from '../../lib/integer/double';
import { guessFraction } from '../../lib/integer/fraction';
import { memoize } from '../../lib/integer/memo';
import { integerRoot, nearSquareRoot } from '../../lib/integer/roots';
import { divideRounded } from '../../lib/integer/rounding';
import { anyMode, check, integers } from '../support/random';
import { roundFraction } from '../support/reference';

const besidePowersOfTwo = fc
  .tuple(fc.oneof(fc.nat(70), fc.nat(3000), fc.nat(140_000)), fc.bigInt(-1n, 1n))
  .map(([power, step]) => (1n << BigInt(power)) + step);
const positives = fc.oneof(integers(3000), integers(20_000), besidePowersOfTwo).map((x) => (x < 0n ? -x : x) + 1n);

test('bitLength and trailingZeros agree with the binary text', () => {
  check(
    fc.property(positives, fc.constantFrom(1n, -1n), (x, sign) => {
      const text = x.toString(2);
      expect([bitLength(sign * x), trailingZeros(sign * x)]).toEqual([
        text.length,
        text.length - 1 - text.lastIndexOf('1'),
      ]);
    }),
    1000,
  );
});

test('divideRounded agrees with the definition of each mode', () => {
  const small = fc.bigInt(-30n, 30n);
  check(
    fc.property(fc.oneof(small, integers(200)), fc.oneof(small, integers(100)), anyMode, (top, bottom, mode) => {
      fc.pre(bottom !== 0n);
      expect(divideRounded(top, bottom, mode)).toBe(roundFraction(top, bottom, mode));
    }),
    3000,
  );
});

test('nearSquareRoot is within 2 of the root', () => {
  check(
    fc.property(positives, (n) => {
      const root = nearSquareRoot(n, bitLength(n));
      expect((root < 2n || (root - 2n) ** 2n < n) && n < (root + 2n) ** 2n).toBe(true);
    }),
    1000,
  );
});

test('integerRoot is right on both sides of a perfect power', () => {
  check(
    fc.property(integers(300), fc.integer({ min: 2, max: 60 }), (x, degree) => {
      const root = (x < 0n ? -x : x) + 1n;
      const power = root ** BigInt(degree);
      expect([integerRoot(power - 1n, degree), integerRoot(power, degree)]).toEqual([root - 1n, root]);
    }),
    500,
  );
});

test('a double splits into an integer and an exponent, and joins again', () => {
  check(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (x) => {
      const [integer, exponent] = splitDouble(x);
      expect(dyadicToDouble(BigInt(integer), exponent)).toBe(x + 0);
    }),
    2000,
  );
});

test('ratioToDouble agrees with the reading of decimal text, subnormals and overflow included', () => {
  check(
    fc.property(integers(150), fc.integer({ min: -380, max: 320 }), (digits, exponent) => {
      const [up, down] = [Math.max(exponent, 0), Math.max(-exponent, 0)].map((n) => 10n ** BigInt(n));
      expect(ratioToDouble(digits * up, down)).toBe(Number(`${digits}e${exponent}`));
    }),
    3000,
  );
});

test('a tie between doubles goes to even, and a hair above it goes up', () => {
  const far = 3n ** 300n;
  expect(ratioToDouble((2n ** 53n + 1n) * far, far)).toBe(2 ** 53);
  expect(ratioToDouble((2n ** 53n + 1n) * far + 1n, far)).toBe(2 ** 53 + 2);
  expect([1n, 3n, -1n].map((x) => dyadicToDouble(x, -1075))).toEqual([0, 1e-323, -0]);
});

test('guessFraction finds short fractions and nothing else', () => {
  expect([0, -0.3, 22 / 7].map((x) => guessFraction(x))).toEqual([
    { top: 0, bottom: 1 },
    { top: -3, bottom: 10 },
    { top: 22, bottom: 7 },
  ]);
  expect([Math.SQRT2, 1e300, 1e-300, NaN, Infinity].map((x) => guessFraction(x))).toEqual(Array(5).fill(undefined));
});

test('a memo forgets its oldest keys, but never the last two', () => {
  const computed: number[] = [];
  const memo = memoize((key) => computed.push(key));
  [5e6, 6e6, 5e6, 6e6, 7e6, 8e6, 5e6].forEach(memo);
  expect(computed).toEqual([5e6, 6e6, 7e6, 8e6, 5e6]);
});
