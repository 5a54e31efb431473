import { big } from '../integer/bits';
import { memoize } from '../integer/memo';
import { LOG2_10, powerOfTen } from '../integer/powers';

/** A number of decimals with the powers that belong to it. */
export interface Scale {
  readonly decimals: number;
  /** 10^decimals */
  readonly unit: bigint;
  /** 5^decimals: the unit without its trailing zero bits. */
  readonly five: bigint;
  /** The unit is at most 2^bits. */
  readonly bits: number;
}

export const scaleOf: (decimals: number) => Scale = /* @__PURE__ */ memoize((decimals) => {
  const unit = powerOfTen(decimals);
  return { decimals, unit, five: unit >> big(decimals), bits: Math.ceil(decimals * LOG2_10 + 1e-6) };
});
