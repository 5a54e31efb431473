import {
  A,
  continuedFraction,
  evaluateList,
  expr,
  getConstant,
  setPrecisionScale,
  setRoundingMode,
  toFixed,
  withProof,
} from '../../lib';

const show = (x) => (Array.isArray(x) ? `[${x.map(show).join(', ')}]` : toFixed(x).replace(/\.0+\b/g, ''));

function valueOf(text: string, mode = 'HALF_EVEN') {
  setPrecisionScale(10);
  setRoundingMode(mode as 'HALF_EVEN');
  return show(evaluateList(`[${text}, 0]`)[0]);
}

// The rational results are known in closed form, and so is each identity. The decimals are from mpmath.
test.each([
  ['inverseMatrix(table(table(1/(n + k - 1), k, 1, 12), n, 1, 12))[1][1]', '144'],
  ['3 * eigenvalues([[2, 1], [1, 2]] / 3)', '[1, 3]'],
  ['re(3 * eigenvalues([[1/3, 2, 0], [-1, 1/3, 0], [0, 0, 1/3]]))', '[1, 1, 1]'],
  ['5 * eigensystem([[4, 3], [0, 8]] / 7)[2]', '[[5, 0], [3, 4]]'],
  ['length(eigensystem([[3, 1], [-1, 1]] / 3)[1])', '1'],
  ['3 * singularValues([[3, 0, 4], [0, 2, 0]] / 3)', '[5, 2]'],
  ['3 * matrixExp([[0, 1/3], [0, 0]])', '[[3, 1], [0, 3]]'],
  ['matrixExp([[pi, 0], [1, 0]])[2][2]', '1'],
  ['7 * polynomialRoots([-2, 7, 0])', '[2]'],
  ['polynomialRoots([5])', '[]'],
  ['3 * solveLinear([[1], [1], [1]], [0, 0, 1])', '[1]'],
  ['solveLinear([[2]], [[4, 6]])', '[[2, 3]]'],
  ['dot([1,200], [3, 1])', '203'],
  ['matrixProduct([[1, 2]], [3, 4])', '[11]'],
  ['polynomial([1, 2, 3], [1, 2])', '[6, 17]'],
  ['sum(determinant([[k, 1], [1, k]]), k, 1, 10)', '375'],
  ['table(length(eigensystem([[1, 1], [k, 1]])[1]), k, 0, 1)', '[1, 2]'],
  ['continuedFraction(-415/93)', '[-5, 1, 1, 6, 7]'],
  ['continuedFraction(e, 3000)[3000]', '2000'],
  ['toFraction(pi, 1000)', '[355, 113]'],
  ['integerRelation([1/3, 1/2])', '[3, -2]'],
])('%s is proved to be exactly %s', (text, want) => {
  expect(withProof(() => valueOf(text, 'UNNECESSARY'))).toBe(want);
});

test.each([
  ['polynomialRoots(table((-1)^k * binomial(40, k) / k!, k, 0, 40))[40]', '142.2800444692'],
  ['polynomialRoots([pi^2, -2*pi, 1])', '[3.1415926536, 3.1415926536]'],
  ['eigenvalues(pi * [[0, -1], [1, 0]])', '[0 - 3.1415926536i, 0 + 3.1415926536i]'],
  ['min(eigenvalues(pi * [[2, 1, 1], [1, 2, 1], [1, 1, 2]]))', '3.1415926536'],
  ['eigensystem([[pi, 0, 0], [0, e, 1], [0, 1, e]])[2][1]', '[0, 0.7071067812, -0.7071067812]'],
  ['singularValues([[3*pi, 6*pi], [4*pi, 8*pi]]) / sqrt(125)', '[3.1415926536, 0]'],
  ['matrixExp([[0, -pi/3], [pi/3, 0]])[2]', '[0.8660254038, 0.5000000000]'],
  ['solveLinear([[pi], [i * pi]], [1, i])', '[0.3183098862]'],
  ['determinant([[pi, pi], [e, e]])', '0'],
  // The pivots lie one, two and three rows down.
  ['determinant([[0, 0, 0, pi], [0, 0, 2, 1], [0, 3, 1, 1], [5, 1, 1, 1]]) / pi', '30'],
  ['determinant([[0, pi, 1], [0, 0, 2], [3, 1, 1]]) / pi', '6'],
  ['determinant([[0, 0, pi], [0, 2, 1], [3, 1, 1]]) / pi', '-6'],
  ['integrate(determinant([[x, x], [x, 2*x]]), x, -1, 1)', '0.6666666667'],
  ['integrate(solveLinear([[1], [x]], [1, 0])[1], x, 0, 1)', '0.7853981634'],
  ['integrate(matrixExp([[0, -x], [x, 0]])[1][1], x, 0, 1)', '0.8414709848'],
  ['integrate(inverseMatrix([[x, 1], [-1, x]])[2][1], x, 0, inf)', '1.5707963268'],
  ['limit(determinant([[x, 1], [sin(x), 1]]) / x^3, x, 0)', '0.1666666667'],
  ['integrate(determinant(x * identityMatrix(7)), x, -1, 2)', '31.8750000000'],
  ['integrate(solveLinear(x * identityMatrix(7), table(k, k, 1, 7))[1], x, 1, 2)', '0.6931471806'],
  ['findRoot(eigenvalues([[0, x], [x, 2]])[1] + 1, x, 1.5)', '1.7320508076'],
  ['derivative(inverseMatrix([[x, 1], [1, 3]])[1][1], x, 2)', '-0.3600000000'],
])('%s is proved to round to %s', (text, want) => {
  expect(withProof(() => valueOf(text))).toBe(want);
});

test.each([
  ['eigensystem(pi * [[2, 1, 1], [1, 2, 1], [1, 1, 2]])[2][2]', '[0, 0.7071067812, -0.7071067812]'],
  ['eigensystem([[pi, 1], [0, pi]])', '[[3.1415926536], [[1, 0]]]'],
  ['im(eigenvalues([[pi, 1, 0], [-1, pi, 0], [0, 0, pi]]))', '[-1, 0, 1]'],
  ['continuedFraction(sqrt(2)^2 * 3/4, 10)', '[1, 2]'],
  ['integerRelation([pi, atan(1/5), atan(1/239)])', '[1, -16, 4]'],
])('%s is assumed to be %s', (text, want) => {
  expect(valueOf(text)).toBe(want);
  expect(() => withProof(() => valueOf(text))).toThrow(/not proved/);
});

test('values that differ far below the last place are not taken to be equal', () => {
  expect(valueOf('eigensystem([[pi, 1], [1e-2000, pi]])[2]')).toBe('[[1, 0], [1, 0]]');
  expect(valueOf('im(eigenvalues([[pi, 1, 0], [-1, pi, 0], [0, 0, pi + 1e-2000]]))')).toBe('[-1, 1, 0]');
  // The determinant is 1 − t¹².
  const cycle = 'table(table(if(n == k, sqrt(2)^2 / 2, if(mod(n - k, 12) == 1, 1e-300, 0)), k, 1, 12), n, 1, 12)';
  expect(valueOf(`determinant(${cycle})`, 'FLOOR')).toBe('0.9999999999');
  expect(() => valueOf('matrixExp([[-1e6, 1e6], [0, 0]])[1][2]', 'FLOOR')).toThrow(/too small to see/);
});

test.each([
  ['solveLinear([[1, 2], [3, 4]], [1, 2, 3])', 'a 2 × 2 matrix does not go with a list of 3'],
  ['dot([1, 2], [1, 2, 3])', 'a list of 2 does not go with a list of 3'],
  ['matrixProduct([[1, 2]], [[1, 2]])', 'a 1 × 2 matrix does not go with a 1 × 2 matrix'],
  ['determinant([[1, 2, 3], [4, 5, 6]])', 'expected a square matrix, found a 2 × 3 matrix'],
  ['solveLinear([[1, 2]], [1])', 'no solution is unique'],
  ['singularValues([])', 'expected a matrix with entries'],
  ['eigenvalues(identityMatrix(201))', 'there are 201 rows, and there may be 200'],
  ['inverseMatrix([[1, 2], [2, 4]])', 'singular'],
  ['inverseMatrix([[pi, pi], [1, 1]])', 'cannot be told from a combination'],
  ['polynomialRoots([0, 0])', 'every number is a root'],
  ['polynomialRoots([1, 1, sin(pi)])', 'the last coefficient cannot be told from zero'],
  ['continuedFraction(pi, 0)', 'must be at least 1'],
  ['continuedFraction(pi, 1e9)', '250,000'],
  ['continuedFraction(exp(-1e9), 2)', 'term 2 is too large to find'],
  ['polynomialRoots([1, 1 + i * exp(-1e9), 1])', 'undecided'],
  ['toFraction(pi)', 'give the largest denominator'],
  ['integerRelation([pi, e, 1])', 'no relation was found'],
])('%s is refused', (text, reason) => {
  expect(() => valueOf(text)).toThrow(RangeError);
  expect(() => valueOf(text)).toThrow(reason);
});

describe('continuedFraction in the library', () => {
  const PI = [3, 7, 15, 1, 292, 1, 1, 1, 2, 1, 3, 1, 14, 2, 1, 1, 2, 2, 2, 2].map(BigInt);

  test('gives any count for an Expression', () => {
    expect(continuedFraction(expr`pi`)).toEqual(PI);
    expect(continuedFraction(expr`sqrt(2)`, 2000)).toEqual([1n, ...Array(1999).fill(2n)]);
    expect(continuedFraction(expr`7/2`, 9)).toEqual([3n, 2n]);
  });

  test('gives the terms that hold for all that rounds to a value', () => {
    setPrecisionScale(4);
    // 3.14155 is [3; 7, 15, 2, …], and 3.14165 is [3; 7, 16, …].
    expect(continuedFraction(getConstant('pi'))).toEqual([3n, 7n]);
    expect([A(0.5), A(3), -0.5, 3, 0].map(continuedFraction)).toEqual([[0n], [], [-1n], [], []]);
    expect(continuedFraction(Math.PI)).toEqual(PI.slice(0, 13));
    expect(continuedFraction(Math.PI, 2)).toEqual([3n, 7n]);
    setRoundingMode('FLOOR');
    expect([A(3), A(2.9999)].map(continuedFraction)).toEqual([[3n], [2n, 1n]]);
    setRoundingMode('UNNECESSARY');
    expect(continuedFraction(A(0.75))).toEqual([0n, 1n, 3n]);
  });

  test('finds the 968 terms that 1,000 decimals of π hold (Lochs)', () => {
    setPrecisionScale(1000);
    setRoundingMode('FLOOR');
    expect(continuedFraction(getConstant('pi')).length).toBe(969);
  });

  test.each([[NaN], ['1'], [1, 0], [1, 2n], [expr`[1, 2]`]])('refuses case %#', (...args) => {
    expect(() => Reflect.apply(continuedFraction, undefined, args)).toThrow(/^continuedFraction\(/);
  });
});
