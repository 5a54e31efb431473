// Taylor coefficients, all roots and global extremes.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import {
  A,
  complex,
  evaluate,
  evaluateList,
  exp,
  expr,
  findRoots,
  formula,
  maximize,
  minimize,
  pade,
  setRoundingMode,
  taylor,
  withProof,
} from '../../lib';
import { check } from '../support/random';

const cases = readFileSync(join(__dirname, 'taylor.jsonl'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));
const bigints = (units) => (Array.isArray(units) ? units.map(bigints) : BigInt(units));

test.each(cases)('$text', ({ text, isProved, units, refusal }) => {
  const call = () => evaluateList(text);
  if (refusal) return expect(call).toThrow(refusal);
  expect(isProved ? withProof(call) : call()).toEqual(bigints(units));
  if (!isProved) expect(() => withProof(call)).toThrow('not proved');
});

test('the roots of a polynomial that is multiplied out are found, however close or multiple', () => {
  // In units of 10^−20.
  const roots = fc
    .tuple(fc.integer({ min: -4, max: 4 }), fc.constantFrom(0n, 0n, 10n ** 5n, 10n ** 12n, 10n ** 19n))
    .map(([halves, offset]) => BigInt(halves) * 5n * 10n ** 19n + offset);
  check(
    fc.property(fc.array(roots, { minLength: 1, maxLength: 5 }), (planted) => {
      const coefficients = planted.reduce(
        (c, root) => [0n, ...c].map((lower, k) => lower * 10n ** 20n - root * (c[k] ?? 0n)),
        [1n],
      );
      const text = coefficients.map((c, k) => `(${c})*x^${k}`).join(' + ');
      const inside = [...new Set(planted)].filter((root) => root <= A(2)).sort((a, b) => Number(a - b));
      expect(findRoots(text, -2, 2)).toEqual(inside);
    }),
    30,
  );
});

test('a root is found on a range that ends just short of a pole', () => {
  // From mpmath.
  expect(findRoots('zeta(x) - 100', '1 + 1e-12', 2)).toEqual([A('1.01005813072165864646')]);
  expect(findRoots('digamma(x - 1) + 100', '2^-40', 0.5)).toEqual([A('0.00995529104154808204')]);
});

test('the library takes text, formulas, expressions and its own functions', () => {
  expect(pade(exp, 0, 1, 1)).toEqual([
    [A(1), A(0.5)],
    [A(1), A(-0.5)],
  ]);
  expect(taylor('z^2', complex(0, 1), 1)).toEqual([complex(A(-1), 0n), complex(0n, A(2))]);
  expect(minimize(formula('(t - 1)^2 + 3', 't'), '-pi', 4)).toEqual([A(1), A(3)]);
  expect(maximize(expr`${A(3)} * x - x^2`, 0, expr`pi`)).toEqual([A(1.5), A(2.25)]);
  expect(findRoots('x^2 = 4', -3, 3)).toEqual([A(-2), A(2)]);
  expect(() => findRoots((x) => x, 0, 1)).toThrow(TypeError);
  expect(() => taylor('x', 0, 1.5)).toThrow('the degree');
  expect(() => taylor('sqrt(x)', -1, 1)).toThrow('not real');
});

test('rational results are proved in a directed mode too', () => {
  setRoundingMode('FLOOR');
  try {
    withProof(() => {
      expect(taylor('cos(x)', 0, 3)).toEqual([A(1), 0n, A(-0.5), 0n]);
      expect(findRoots('(10*x - 1) * (x + 2)^2', -3, 3)).toEqual([A(-2), A(0.1)]);
      expect(minimize('x^2 - x/5', 0, 1)).toEqual([A(0.1), A(-0.01)]);
    });
  } finally {
    setRoundingMode('HALF_EVEN');
  }
});

test('a long chain of operations does not overflow the stack', () => {
  let sum = expr`x`;
  for (let k = 0; k < 5000; k++) sum = expr`${sum} + x`;
  expect(taylor(sum, 1, 2)).toEqual([A(5001), A(5001), 0n]);
});

test('a quotient by the square of a high power keeps its digits', () => {
  // The coefficient of xᵏ in (1 + x)⁻ⁿ is ±binomial(n + k − 1, k).
  const text = 'derivative(1 / ((1 + x)^2000.5)^2, x, 0, 900) / 900! / binomial(4900, 900)';
  expect(withProof(() => evaluate(text))).toBe(A(1));
});

describe('the value on a jump counts, wherever that lies', () => {
  const [ROOT_2, PI, ONE] = [141421356237309504880n, 314159265358979323846n, 10n ** 20n];

  test.each([
    ['findRoots(if(x^2 == 2, 0, 1), x, 0, 2)', [ROOT_2]],
    ['findRoots(sign(x^2 - 2), x, -2, 2)', [-ROOT_2, ROOT_2]],
    ['findRoots(mod(x, pi), x, 1, 4)', [PI]],
    ['findRoots(if(x^2 < 2, -1, 1), x, 0, 2)', []],
    ['findRoots(if(sin(pi*x) == 0, 1, -1), x, 0.5, 1.5)', []],
    ['minimize(if(x^2 == 2, 0, 1), x, 0, 2)', [ROOT_2, 0n]],
    ['maximize(if(x^2 == 2, 5, x), x, 0, 2)', [ROOT_2, 5n * ONE]],
  ])('%s', (text, want) => expect(evaluateList(text)).toEqual(want));

  test('or the call is refused', () =>
    expect(() => evaluateList('findRoots(sum(if(x^2 == j, 1, 0), j, 2, 3) - 1, x, 0, 2)')).toThrow('on the jump'));
});
