import { atanhOfRatio } from '../lib/series/arctangent';
import { cached, type Constant } from './cache';
import { ln2 } from './ln2';

/** 10³ = 2¹⁰ · 125/128, and ln(128/125) = 2 atanh(3/253). */
export const ln10: Constant = /* @__PURE__ */ cached((bits) =>
  ln2(bits)
    .mul(10)
    .sub(atanhOfRatio(3n, 253n, bits).scale(1))
    .div(3),
);
