import { binarySum, type RationalSeries } from '../lib/series/binary';
import { cached, type Constant } from './cache';

const PILEHROOD: RationalSeries = {
  top: (k) => 32n * k ** 3n * (2n * k - 1n),
  bottom: (k) => 9n * ((6n * k + 1n) * (6n * k + 5n)) ** 2n,
  weight: (k) => (580n * k + 976n) * k + 411n,
};

/**
 * The Pilehroods' series for Catalan's constant, over 450. Apart from the weight, which is below 2^64 and never grows
 * fivefold in a step, each term is less than 4/729 < 2^−7.5 of the one before; so the tail is below twice its first term.
 */
export const catalan: Constant = /* @__PURE__ */ cached((bits) =>
  binarySum(PILEHROOD, Math.ceil((bits + 65) / 7.5), -bits, bits).div(450),
);
