export { digamma } from './digamma';
export { gamma, reciprocalGamma } from './gamma';
export { logGamma } from './logGamma';
export { risingFactorial } from './rising';
