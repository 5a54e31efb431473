import { A, agm, complex, ellipticE, ellipticK, setRoundingMode } from '../../lib';

test('exact values are exact', () => {
  setRoundingMode('UNNECESSARY');
  const x = A('0.12345678901234567891');
  expect([agm(x, x), agm(-x, -x), agm(x, -x), agm(x, 0), agm(0, -x)]).toEqual([x, -x, 0n, 0n, 0n]);
  expect(ellipticE(A(1))).toBe(A(1));
});

test('the mean of neighbours is just below the tie between them', () => {
  setRoundingMode('HALF_UP');
  expect(agm(A(7), A(7) + 1n)).toBe(A(7));
});

test('what has no real value is refused', () => {
  expect(() => agm(A(-1), 2)).toThrow(/opposite signs/);
  expect(() => agm(complex(1) as never, 2)).toThrow(TypeError);
  expect(() => ellipticK(A(1))).toThrow(/pole/);
  for (const f of [ellipticK, ellipticE]) expect(() => f(A(1) + 1n)).toThrow(/not real; pass complex/);
});

test('the cut takes the value from below, and an imaginary −0 its mirror image', () => {
  for (const f of [ellipticK, ellipticE]) {
    expect(f({ re: 2, im: 0 })).toEqual(f({ re: 2, im: -1e-300 }));
    expect(f({ re: 2, im: -0 })).toEqual(f({ re: 2, im: 1e-300 }));
  }
});

test('the special doubles', () => {
  const doubles = [0, 1, 2, Infinity, -Infinity, NaN];
  expect(doubles.map(ellipticK)).toEqual([Math.PI / 2, Infinity, NaN, NaN, 0, NaN]);
  expect(doubles.map(ellipticE)).toEqual([Math.PI / 2, 1, NaN, NaN, Infinity, NaN]);
  expect([0, -2, Infinity, -Infinity, NaN].map((x) => agm(x, 1))).toEqual([0, NaN, Infinity, NaN, NaN]);
  expect(agm(0, Infinity)).toBeNaN();
});
