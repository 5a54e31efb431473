import { binarySum } from '../lib/series/binary';
import { cached, type Constant } from './cache';

/** e = Σ 1/k!; the tail from n is below 2/n!. */
export const e: Constant = /* @__PURE__ */ cached((bits) => {
  let terms = 1;
  for (let log2Factorial = 0; log2Factorial < bits + 2;) log2Factorial += Math.log2(++terms);
  return binarySum({ top: () => 1n, bottom: (k) => k }, terms, -bits, bits);
});
