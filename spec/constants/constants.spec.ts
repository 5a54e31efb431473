import { CONSTANTS } from '../../constants';
import { cached } from '../../constants/cache';
import { getConstant, setPrecisionScale, setRoundingMode, withPrecision } from '../../lib';
import { Ball } from '../../lib/ball/ball';
import { overlap } from '../support/balls';

test.each(Object.keys(CONSTANTS))('%s: each growth of the cache, and each shift from it, holds the value', (name) => {
  const balls = [2, 9, 150, 300, 480, 700, 1000, 31, 64, 5].map((bits) => CONSTANTS[name](bits));
  const fine = CONSTANTS[name](3000);
  for (const ball of balls) {
    expect([ball.bits, overlap(ball, fine)]).toEqual([ball.bits, true]);
    expect(ball.radiusTop - ball.top).toBeLessThan(4 - ball.bits);
  }
});

test('a slowly rising precision recomputes only now and then', () => {
  const compute = jest.fn((bits: number) => Ball.exact(1, bits).div(3));
  const third = cached(compute);
  for (let bits = 1000; bits < 10_000; bits++) third(bits);
  expect(compute.mock.calls.length).toBeLessThan(15);
});

test('a cached constant is never served at the wrong scale or in the wrong mode', () => {
  setPrecisionScale(30);
  expect(getConstant('pi')).toBe(3141592653589793238462643383280n);
  expect(withPrecision(4, () => getConstant('pi'))).toBe(31416n);
  expect(getConstant('pi')).toBe(3141592653589793238462643383280n);
  setRoundingMode('FLOOR');
  expect(getConstant('pi')).toBe(3141592653589793238462643383279n);
  setRoundingMode('UNNECESSARY');
  expect(() => getConstant('pi')).toThrow(RangeError);
});

test.each(['tau', 'constructor', 'PI'])('the unknown name %s lists the known ones', (name) => {
  expect(() => getConstant(name as never)).toThrow(/getConstant.*pi, e, eulerGamma, .*apery/);
});
