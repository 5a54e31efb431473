import { atanhOfRatio } from '../lib/series/arctangent';
import { cached, type Constant } from './cache';

/** 2 = (27/25)⁹ · (2400/2401) · (4375/4374)⁴, and ln((q + 1)/(q − 1)) = 2 atanh(1/q). */
export const ln2: Constant = /* @__PURE__ */ cached((bits) =>
  atanhOfRatio(1n, 26n, bits)
    .mul(18)
    .sub(atanhOfRatio(1n, 4801n, bits).mul(2))
    .add(atanhOfRatio(1n, 8749n, bits).mul(8)),
);
