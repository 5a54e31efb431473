// Seeded cases, aimed at where decimal arithmetic goes wrong. They are built without the library.
import { randomDigits, randomSource } from '../../../bench/measure.js';

const MODES = ['UP', 'DOWN', 'CEILING', 'FLOOR', 'HALF_UP', 'HALF_DOWN', 'HALF_EVEN', 'UNNECESSARY'];
const BINARY = ['add', 'subtract', 'multiply', 'divide', 'divideToIntegralValue', 'remainder', 'divideAndRemainder'];
const QUERIES = `scale precision signum ulp unscaledValue stripTrailingZeros hashCode toString toEngineeringString`;
const CONVERSIONS = `toPlainString toBigInteger toBigIntegerExact doubleValue floatValue intValue longValue
  byteValueExact shortValueExact intValueExact longValueExact`;

export function* cases(count, seed) {
  const random = randomSource(seed);
  const between = (least, most) => least + Math.floor(random() * (most - least + 1));
  const pick = (choices) => choices[between(0, choices.length - 1)];
  const oneOf = (...makers) => pick(makers)();
  const digits = (most) => BigInt(randomDigits(between(1, most), random));
  const power = (base, most) => base ** BigInt(between(0, most));
  const nudge = () => BigInt(between(-2, 2));

  const size = () =>
    oneOf(
      () => BigInt(between(0, 3)),
      () => digits(3),
      () => digits(8),
      () => digits(20),
      () => digits(pick([60, 60, 60, 350])),
      () => digits(6) * power(10n, 25),
      () => (digits(pick([2, 16, 30])) * 10n + 5n) * power(10n, pick([0, 0, 20])) + pick([0n, 0n, 1n, -1n]),
      () => power(10n, 40) + nudge(),
      () => (1n << pick([7n, 15n, 24n, 31n, 32n, 53n, 53n, 53n, 63n, 64n])) + nudge(),
      () => power(2n, pick([8, 70])) * power(5n, pick([4, 30])),
    );
  const unscaled = () => size() * pick([1n, 1n, -1n]);
  const scale = () => pick([0, 2, between(-4, 6), between(-4, 6), between(-25, 40), between(-160, 330)]);
  const farScale = () => pick([2 ** 31 - 1 - between(0, 40), between(0, 40) - 2 ** 31, between(-1e9, 1e9), scale()]);
  const big = (value = unscaled(), places = scale()) => `b:${value},${places}`;
  const far = () => big(unscaled(), farScale());
  const mode = () => `m:${pick(MODES)}`;
  const context = () =>
    `c:${pick([between(1, 4), between(1, 20), between(14, 19), 34, between(1, 130)])},${pick(MODES)}`;
  const maybeContext = () => pick([[], [], [`c:0,${pick(MODES)}`], [context()], [context()], [context()]]);

  /** Unrelated values, a multiple and its factor, or nearly equal values at different scales. */
  function pair() {
    const [value, places, zeros] = [unscaled(), scale(), between(0, 60)];
    return oneOf(
      () => [big(), big()],
      () => [big(), big()],
      () => [big(value * unscaled()), big(value)],
      () => [big(value, places), big(pick([1n, -1n]) * value * 10n ** BigInt(zeros) + nudge(), places + zeros)],
    );
  }

  /** Half way between two floats or doubles, or a hair to one side. */
  function binaryTie() {
    const odd = (1n << pick([24n, 53n])) + 2n * digits(6) + 1n;
    const places = between(0, 180);
    return big(odd * 5n ** BigInt(places) * 10n ** 20n + nudge(), places + 20);
  }

  const double = () => Number(`${unscaled()}e${between(-340, 20)}`) || 0.5;
  const text = () =>
    oneOf(
      () => `${pick(['', '-', '+'])}${randomDigits(between(0, 20), random)}.${randomDigits(between(0, 20), random)}`,
      () => `${unscaled()}${pick(['', '.', '.50'])}${pick(['e', 'E'])}${pick([scale(), between(-2e9, 2e9), '+07'])}`,
      () => Array.from({ length: between(1, 6) }, () => pick([...'0012.-+eE,_x٣５'])).join(''),
    );

  const makers = [
    ...Array(8).fill(() => [pick(BINARY), ...pair(), ...maybeContext()]),
    () => ['divide', ...pair(), context()],
    () => ['divide', ...pair(), ...pick([[mode()], [`i:${scale()}`, mode()], [`i:${scale()}`, `i:${between(0, 7)}`]])],
    () => ['setScale', big(), `i:${scale()}`, ...pick([[], [mode()], [mode()], [`i:${between(0, 7)}`]])],
    () => ['pow', big(digits(pick([2, 18])) * pick([1n, -1n])), `i:${between(-12, 30)}`, ...maybeContext()],
    () => ['pow', big(), `i:${between(-1e9, 1e9) % 10 ** between(1, 9)}`, context()],
    () => [
      'sqrt',
      big(pick([size(), size() ** 2n, size() ** 2n + nudge()])),
      pick([context(), context(), 'c:0,HALF_UP']),
    ],
    () => [pick(['abs', 'negate', 'plus']), big(), ...maybeContext()],
    () => ['round', pick([big(), far()]), context()],
    () => [pick(['movePointLeft', 'movePointRight', 'scaleByPowerOfTen']), big(), `i:${scale()}`],
    () => [pick(['min', 'max', 'compareTo', 'equals']), ...pick([pair(), pair(), [far(), far()]])],
    () => [pick(QUERIES.split(/\s+/)), pick([big(), big(), far()])],
    ...Array(2).fill(() => [pick(CONVERSIONS.split(/\s+/)), big()]),
    () => [pick(['doubleValue', 'floatValue']), binaryTie()],
    () => [
      pick(['add', 'subtract', 'multiply', 'divide']),
      ...[0, 1].map(() => big(unscaled(), between(-1e9, 1e9))),
      context(),
    ],
    () =>
      pick([
        ['multiply', far(), far()],
        ['scaleByPowerOfTen', far(), `i:${farScale()}`],
        ['sqrt', big(size(), between(-1e9, 1e9)), context()],
      ]),
    () => [
      'new',
      pick([`s:${text()}`, `s:${text()}`, `d:${Math.min(1e308, Math.max(-1e308, double()))}`]),
      ...maybeContext(),
    ],
    () => [
      'valueOf',
      ...pick([
        [`l:${digits(18)}`, `i:${scale()}`],
        [`d:${digits(3)}1e${between(-30, -1)}`],
        [`d:${between(1, 9)}e-${between(2, 9)}`],
      ]),
    ],
  ];
  for (let i = 0; i < count; i++) yield pick(makers)().join(' ');
}
