// The field operations inside an expression. A direct call of add or mul needs no balls, and has a way of its own.
import type { ComplexBall } from '../../ball/complex';
import { ANALYTIC, entire, poleAtZero } from '../../ball/regularity';
import { exactPower } from '../../elementary/exact';
import { integerPower, pow } from '../../elementary/power';
import { divisionByZero } from '../../integer/refusal';
import type { Definition } from '../definition';

export const ADD: Definition = {
  name: 'add',
  parameters: ['x', 'y'],
  summary: 'the sum',
  polynomialIn: [0, 1],
  isArithmetic: true,
  enclose: (x, y) => x.add(y),
  expansion: (_, x, y) => x.add(y),
  domain: entire,
  series: ([x, y]) => x.add(y),
  exact: ([x, y]) => x.add(y),
  edge: (x, y) => x + y,
};

export const SUB: Definition = {
  name: 'sub',
  parameters: ['x', 'y'],
  summary: 'x − y',
  polynomialIn: [0, 1],
  isArithmetic: true,
  enclose: (x, y) => x.sub(y),
  expansion: (_, x, y) => x.sub(y),
  domain: entire,
  series: ([x, y]) => x.sub(y),
  exact: ([x, y]) => x.sub(y),
  edge: (x, y) => x - y,
};

export const NEG: Definition = {
  name: 'neg',
  parameters: ['x'],
  summary: '−x',
  polynomialIn: [0],
  isArithmetic: true,
  isScaleFree: true,
  enclose: (z) => z.neg(),
  expansion: (_, x) => x.neg(),
  domain: entire,
  series: ([x]) => x.neg(),
  exact: ([z]) => z.neg(),
  edge: (x) => -x,
};

export const MUL: Definition = {
  name: 'mul',
  parameters: ['x', 'y'],
  summary: 'the product',
  polynomialIn: [0, 1],
  isArithmetic: true,
  isScaleFree: true,
  enclose: (x, y) => x.mul(y),
  expansion: (_, x, y) => x.mul(y),
  domain: entire,
  series: ([x, y]) => x.mul(y),
  exact: ([x, y]) => x.mul(y),
  edge: (x, y) => x * y,
};

/** x · x, which unlike a product of two boxes is never negative. */
export const SQUARE: Definition = {
  name: 'square',
  parameters: ['x'],
  summary: 'x²',
  polynomialIn: [0],
  isArithmetic: true,
  isScaleFree: true,
  enclose: (x) => x.square(),
  expansion: (_, x) => x.mul(x),
  domain: entire,
  // As a power, it keeps the reciprocal that a quotient by it needs.
  series: ([x]) => x.integerPower(2),
  exact: ([x]) => x.mul(x),
  edge: (x) => x * x,
};

export const DIV: Definition = {
  name: 'div',
  parameters: ['x', 'y'],
  summary: 'x / y',
  polynomialIn: [0],
  isArithmetic: true,
  isScaleFree: true,
  enclose(x, y) {
    if (y.isZero) throw divisionByZero();
    return x.div(y);
  },
  expansion: ({ div }, x, y) => div(x, y),
  domain: (_, y) => poleAtZero(y),
  series: ([x, y]) => x.div(y),
  exact: ([x, y]) => x.div(y),
  edge: (x, y) => x / y,
};

/** To the user who writes it, 0⁻¹ is a division. Inside another function it is a pole of that function. */
export function checkedBase(x: ComplexBall, y: ComplexBall): ComplexBall {
  if (x.isZero && y.isReal && y.re.sign < 0) throw divisionByZero();
  return x;
}

/** For an exponent that is known to be an integer. Squaring keeps a power exact once there are enough bits. */
export const INTEGER_POWER: Definition = {
  name: 'pow',
  parameters: ['x', 'n'],
  summary: 'x to an integer power',
  isArithmetic: true,
  isScaleFree: true,
  enclose: (x, n) => (n.top < 50 ? integerPower(checkedBase(x, n), n.re.approximate()) : pow(checkedBase(x, n), n)),
  expansion: ({ pow }, x, y) => pow(x, y),
  domain: (x, n) => (n.re.isNonNegative ? ANALYTIC : poleAtZero(x)),
  series: ([x, n]) => x.pow(n),
  exact: ([x, n], maxBits) => exactPower(x, n, maxBits),
  edge: Math.pow,
};
