// The heap after a sweep through 1,000 precisions, with enough calls at each to fill the tables.
import {
  A,
  atan,
  div,
  exp,
  expIntegralEi,
  gamma,
  getConstant,
  ln,
  setPrecisionScale,
  sin,
  zeta,
} from '../../dist/index.js';

for (let step = 1; step <= 1000; step++) {
  setPrecisionScale(3 * step);
  getConstant('pi');
  for (let i = 0; i < 12; i++) for (const fn of [ln, exp, sin, atan]) fn(div(A(12 * step + i), A(1237)));
  if (step % 20 === 0) for (const fn of [expIntegralEi, gamma, zeta]) fn(div(A(step), A(97)));
}
globalThis.gc();
console.log(process.memoryUsage().heapUsed / 2 ** 20);
