export { RoundingMode } from '../integer/rounding';
export { BigDecimal, type BigDecimalValue } from './bigDecimal';
export { Big, MathContext, MC } from './factories';
