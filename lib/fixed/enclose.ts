import { Ball } from '../ball/ball';
import { memoize } from '../integer/memo';
import { Rational } from '../integer/rational';
import { type Scale, scaleOf } from './scale';

/** Bits beyond the scale's: the driver's guard and an ordinary result's integer part need no second conversion. */
const SPARE_BITS = 80;
/** Above this scale an argument is converted roughly at first, so that a refusal does not wait for a long product. */
const MAX_EAGER_BITS = 50_000;
const ROUGH_BITS = 256;
/** 5^13 is one word, so this remainder is a cheap test that rules out most values. */
const FIVE_13 = 1_220_703_125n;

const reciprocalOf = /* @__PURE__ */ memoize((decimals) => {
  const { unit, bits } = scaleOf(decimals);
  return Ball.exact(unit, bits + SPARE_BITS).inv();
});

/** x / 10^decimals as a ball: exact if it is a binary fraction, and otherwise able to sharpen itself. */
export function encloseScaled(x: bigint, { decimals, unit, five, bits }: Scale): Ball {
  const integer = Ball.unrounded(x, 0, 0, bits);
  if ((decimals < 13 || integer.mid % FIVE_13 === 0n) && integer.mid % five === 0n) {
    return Ball.unrounded(integer.mid / five, integer.exp - decimals, 0, bits, 0);
  }
  const value = new Rational(x, unit);
  if (bits > MAX_EAGER_BITS) return Ball.fromRational(value, ROUGH_BITS);
  return integer.mul(reciprocalOf(decimals)).withSource(value, bits);
}
