import * as fixscale from '../../lib';

const {
  A,
  complex,
  exactValue,
  fromInteger,
  ln,
  rescale,
  setPrecisionScale,
  setRoundingMode,
  toInteger,
  withPrecision,
} = fixscale;
const state = () => [fixscale.decimals, fixscale.precisionScale, fixscale.roundingMode];
const AT_FIRST = [20, 10n ** 20n, 'HALF_EVEN'];

test('the bindings are live', () => {
  expect(state()).toEqual(AT_FIRST);
  setPrecisionScale(3);
  setRoundingMode('UP');
  expect(state()).toEqual([3, 1000n, 'UP']);
});

test('withPrecision nests, and restores precision and mode however it ends', () => {
  expect(withPrecision(1, () => [withPrecision(2, () => A(1)), A(1)])).toEqual([100n, 10n]);
  const meddle = () => {
    setPrecisionScale(7);
    setRoundingMode('DOWN');
    return ln(A(-1));
  };
  expect(() => withPrecision(5, meddle)).toThrow(RangeError);
  expect(() => withPrecision(5, async () => 1)).toThrow(TypeError);
  expect(state()).toEqual(AT_FIRST);
});

test.each([-1, 1.5, NaN, Infinity, 10_000_001, '5', 5n, undefined, null])('%p is no precision', (n) => {
  const Kind = typeof n === 'number' ? RangeError : TypeError;
  expect(() => setPrecisionScale(n as never)).toThrow(Kind);
  expect(() => withPrecision(n as never, () => 0)).toThrow(Kind);
  expect(state()).toEqual(AT_FIRST);
});

test.each(['half_up', 'toString', 4, undefined])('%p is no mode', (mode) => {
  expect(() => setRoundingMode(mode as never)).toThrow(/^setRoundingMode\(.*one of UP, DOWN/);
  expect(state()).toEqual(AT_FIRST);
});

test('rescale rounds in the current mode', () => {
  expect([rescale(125n, 2, 1), rescale(125n, 2, 4), rescale(5n, 0)]).toEqual([12n, 12500n, A(5)]);
  setRoundingMode('UP');
  expect(rescale(complex(121n, -1n), 2, 1)).toEqual({ re: 13n, im: -1n });
});

test('a number converts by its shortest form, or by its binary value on request', () => {
  setPrecisionScale(60);
  expect([A(0.1), A(1e23), A(-1.5e-7), A(-0)]).toEqual([10n ** 59n, 10n ** 83n, -15n * 10n ** 52n, 0n]);
  expect(exactValue(0.1)).toBe(A('0.1000000000000000055511151231257827021181583404541015625'));
  expect(() => A(NaN)).toThrow(RangeError);
});

test('a bigint converts to the nearest double at any scale', () => {
  setPrecisionScale(400);
  const texts = ['0.1', '-123.456', '5e-324', '2e-324', '1.7976931348623157e308', '-1e309'];
  expect(texts.map((text) => A(A(text)))).toEqual(texts.map(Number));
  expect(A(A({ re: '0.1', im: -2 }))).toEqual({ re: 0.1, im: -2 });
});

test('plain integers go in and out', () => {
  expect([toInteger(fromInteger(-(10n ** 30n)) - 1n), toInteger(A(0.99)), toInteger(-2.7)]).toEqual([
    -(10n ** 30n),
    0n,
    -2n,
  ]);
});

test('fromInteger names what it refuses', () => {
  expect(() => fromInteger(1n << 40_000_000n)).toThrow(/^fromInteger\(an integer of 40000001 bits\): past the limit/);
  expect(() => fromInteger('2' as never)).toThrow(/^fromInteger\("2"\): expected a bigint/);
});
