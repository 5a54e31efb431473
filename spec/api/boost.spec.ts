import * as fixscale from '../../lib';

const { A, boost, complex, cos, div, exp, expm1, ln, mul, pow, setPrecisionScale, setRoundingMode, sin } = fixscale;

test('a formula that cancels comes out right, whatever the global setting', () => {
  setPrecisionScale(2);
  setRoundingMode('UNNECESSARY');
  const versine = boost((x) => div(A(1) - cos(x), mul(x, x)));
  expect([1e-30, -1e-300, 5e-324].map((x) => versine(x))).toEqual([0.5, 0.5, 0.5]);
  expect([fixscale.decimals, fixscale.roundingMode]).toEqual([2, 'UNNECESSARY']);
});

test('the formula gets the exact binary values', () => {
  expect(boost((x, y) => x - y)(0.3, 0.1)).toBe(0.3 - 0.1);
  expect(boost((x) => x - A('0.1'))(0.1)).toBe(Number('5.5511151231257827021181583404541015625e-18'));
});

test('two zeros from underflow are not agreement, but a true zero is found', () => {
  expect(boost((x) => pow(x, 300))(0.125)).toBe(2 ** -900);
  expect(boost((x) => mul(exp(x), exp(-x)))(2000)).toBe(1);
  expect(boost((x) => sin(x))(0)).toBe(0);
});

test('a division by zero from too few decimals means another try', () => {
  expect(boost((x) => div(exp(-x), 4n * exp(-x)))(1000)).toBe(0.25);
  expect(boost((x) => (exp(-x) * A(1)) / exp(-x))(1000)).toBe(1);
});

test('complex values go in and come out, tiny parts too', () => {
  const exprel = boost((z: fixscale.Complex<bigint>) => div(expm1(z), z));
  expect(exprel(complex(2 ** -100, 2 ** -400))).toEqual({ re: 1, im: 2 ** -401 });
});

test('it gives up at the cap, says why, and restores the state', () => {
  expect(() => boost((x) => ln(x))(-1)).toThrow(/^boost\(-1\): .*cap of 20,480 decimals.*ln\(.*not real/);
  expect(() => boost(() => A(fixscale.decimals))()).toThrow(/did not settle/);
  expect(fixscale.decimals).toBe(20);
});

test('mistakes are reported at once', () => {
  const failing = jest.fn(() => JSON.parse('{'));
  expect(() => boost(failing)(1)).toThrow(/JSON/);
  expect(failing).toHaveBeenCalledTimes(1);
  expect(() => boost((() => 1) as never)(1)).toThrow(/must return a bigint/);
  expect(() => boost((x) => x)(1n as never)).toThrow(/takes doubles/);
  expect(() => boost((x) => x)(Infinity)).toThrow(/finite/);
  expect(() => boost(3 as never)).toThrow(TypeError);
});
