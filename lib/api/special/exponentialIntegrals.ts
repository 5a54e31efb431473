import * as ei from '../../special/expIntegralEi';
import { define, type Unary } from '../define';

/**
 * The exponential integral Ei. It is real on the whole real axis, and gains ±πi just off the negative half.
 * @example
 * expIntegralEi(-1); // => -0.21938393439552029
 */
export const expIntegralEi: Unary = /* @__PURE__ */ define({
  name: 'expIntegralEi',
  parameters: ['x'],
  summary: 'the exponential integral Ei',
  enclose: ei.expIntegralEi,
  log2Size: (z) => z.re.approximate() * Math.LOG2E,
  edge: (x) => (x === 0 ? -Infinity : x < 0 ? -0 : x),
  isCostly: true,
});
