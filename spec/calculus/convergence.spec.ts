// The tests of convergence alone: no function has an expansion here. The values are closed forms.
import { evaluate, setPrecisionScale } from '../../lib';
import * as expansions from '../../lib/expansion/tails';

beforeAll(() => void jest.spyOn(expansions, 'tailsOf').mockReturnValue(undefined));
afterAll(() => void jest.restoreAllMocks());

test.each([
  ['integrate(ln(x)^20, x, 0, 1)/20!', 1],
  ['integrate(exp(-x)*(1 + x^3000/3000!), x, 0, inf)', 2],
  ['integrate(exp(-(x - 1e6)^2) + 1/(1 + x^2), x, 0, inf)', Math.sqrt(Math.PI) + Math.PI / 2],
  ['integrate(max(0, ln(x) - 30)/x^2, x, 1, inf)*exp(30)', 1],
  ['integrate(cos(x)/(1 + (x - 300)^2), x, -inf, inf)', (Math.PI / Math.E) * Math.cos(300)],
  ['integrate(ln(1 + x^2)/x, x, 0, 1)', Math.PI ** 2 / 24],
  ['integrate((-1)^floor(x)/x, x, 1, inf)', Math.log(2 / Math.PI)],
  ['sum(1/sqrt(k) - 1/sqrt(k + 1), k, 1, inf)', 1],
  ['sum(binomial(2*k, k)/4^k/(2*k + 1), k, 0, inf)', Math.PI / 2],
  ['sum(1000^k/k!*exp(-1000), k, 0, inf)', 1],
  ['sum(mod(k, 2)/k^2, k, 1, inf)', Math.PI ** 2 / 8],
  ['product((k^2 - 1)/(k^2 + 1), k, 2, inf)', Math.PI / Math.sinh(Math.PI)],
])('%s', (text, want) => {
  setPrecisionScale(14);
  expect(Number(evaluate(text)) / 1e14).toBeCloseTo(want, 13);
});

test('a tail that is cut off where it overflows keeps that error', () => {
  // About 2⁻⁵⁰ of it lies where sinh x overflows.
  setPrecisionScale(20);
  expect(() => evaluate('integrate(sinh(x)/cosh(x)/x^2, x, 1, inf)')).toThrow(RangeError);
});

test.each([
  'integrate(1/x, x, 1, inf)',
  'integrate(1e-100/x + exp(-x), x, 1, inf)',
  'integrate(1e-100/(x*ln(x)) + exp(-x), x, 2, inf)',
  'sum(sin(k), k, 1, inf)',
  'sum((-1)^k/k + 1e-30/k, k, 1, inf)',
  'sum((-1)^k*floor(log10(k))/k, k, 1, inf)',
  'sum((floor(sqrt(k)) - floor(sqrt(k - 1)))/k, k, 1, inf)',
])('%s is refused, and is not said to diverge', (text) => {
  setPrecisionScale(5);
  expect(() => evaluate(text)).toThrow(expect.objectContaining({ code: expect.stringMatching(/undecided|work/) }));
});

describe('an inner sum whose limits move', () => {
  test.each([
    ['sum(sum(if(j == 3000, 1, 0), j, k, k) + 1/k^2, k, 1, inf)', 1 + Math.PI ** 2 / 6],
    ['sum(sum(if(j == 3000, 1, 0) + 1/j^2, j, k, k), k, 1, inf)', 1 + Math.PI ** 2 / 6],
    ['sum(sum(1/j^2, j, 1, k)/k^2, k, 1, inf)', (7 * Math.PI ** 4) / 360],
    ['sum(sum(abs(j - 1e6), j, 1, k)/2^k, k, 1, inf)/1e6', 2 - 4e-6],
    ['sum(sum(j, j, 1, k)*0.9^k, k, 1, inf)/900', 1],
  ])('%s', (text, want) => {
    setPrecisionScale(14);
    expect(Number(evaluate(text)) / 1e14).toBeCloseTo(want, 13);
  });

  test('is refused if a term that matters lies too far out', () =>
    expect(() => evaluate('sum(product(if(j == 1e6, 2, 1), j, k, k)/k^2, k, 1, inf)')).toThrow(RangeError));
});
