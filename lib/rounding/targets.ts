// What the driver rounds to: decimals in a rounding mode, or the nearest double.
import type { Ball } from '../ball/ball';
import { log2Below } from '../ball/bounds';
import { isModest, shift } from '../integer/bits';
import {
  DOUBLE_BITS,
  DOUBLE_MAX_EXPONENT,
  DOUBLE_MIN_EXPONENT,
  dyadicToDouble,
  ratioToDouble,
  twoTo,
} from '../integer/double';
import { checkLog2, checkSize } from '../integer/limits';
import { Rational } from '../integer/rational';
import { divideRounded, GUARD_BITS, roundGuarded, type RoundingMode } from '../integer/rounding';
import type { Scale } from '../integer/scale';

export interface Target<T> {
  readonly zero: T;
  /** Counts significant digits, so that a ball around zero never decides, however narrow. */
  readonly isRelative?: boolean;
  /** The significant bits of a result below 2^top. */
  bitsFor(top: number): number;
  /** About log₂ of the spacing of results below 2^top. */
  lastPlace(top: number): number;
  /** The result that every value in a known ball rounds to, if there is one. */
  round(x: Ball): T | undefined;
  roundExact(x: Rational): T;
  /** The rounding boundary inside a narrow ball that `round` could not decide. */
  boundaryIn(x: Ball): Rational;
}

/** A right shift this long leaves only the sign of any bigint. */
const ENDLESS_SHIFT = -(2 ** 31);

export class DecimalTarget implements Target<bigint> {
  readonly zero = 0n;

  constructor(
    private readonly scale: Scale,
    private readonly mode: RoundingMode,
  ) {}

  bitsFor(top: number): number {
    return this.scale.bits + Math.max(0, top);
  }

  lastPlace(): number {
    return -this.scale.bits;
  }

  round(x: Ball): bigint | undefined {
    const { decimals, five, bits } = this.scale;
    // A ball that cannot be told from the limit counts as past it; telling them apart would take minutes.
    if (x.exp > 0 || !isModest(x.mid)) checkLog2(log2Below(x) + 1e-5);
    if (x.radiusTop > 2 - bits) return undefined;
    const guarded = shift(x.mid * five, Math.max(x.exp + decimals + GUARD_BITS, ENDLESS_SHIFT));
    const error = x.isExact ? 1 : x.rad * twoTo(x.exp + bits + GUARD_BITS) + 1;
    return roundGuarded(guarded, error, this.mode) ?? this.roundEnds(x);
  }

  roundExact(x: Rational): bigint {
    const { decimals, unit } = this.scale;
    return checkSize(x.bottom === unit ? x.top : divideRounded(x.top * unit, x.bottom, this.mode), decimals);
  }

  boundaryIn(x: Ball): Rational {
    return new Rational((this.halfUnitsIn(2n * x.mid, x.exp) + 1n) >> 1n, 2n * this.scale.unit);
  }

  /** Boundaries are whole or half units, so a value rounds as the quarter unit between the same two halves does. */
  private roundEnds({ mid, exp, rad }: Ball): bigint | undefined {
    const radius = BigInt(Math.ceil(rad));
    const low = 2n * this.halfUnitsIn(mid - radius, exp) + 1n;
    const high = -2n * this.halfUnitsIn(-mid - radius, exp) - 1n;
    // An exact value on a boundary has the quarters on its two sides as ends, in reverse order.
    if (low >= high) return divideRounded((low + high) / 2n, 4n, this.mode);
    const mode = this.mode === 'UNNECESSARY' ? 'FLOOR' : this.mode;
    return divideRounded(low, 4n, mode) === divideRounded(high, 4n, mode)
      ? divideRounded(low, 4n, this.mode)
      : undefined;
  }

  private halfUnitsIn(mid: bigint, exp: number): bigint {
    return shift(mid * this.scale.five, Math.max(exp + this.scale.decimals + 1, ENDLESS_SHIFT));
  }
}

function doubleLastPlace(top: number): number {
  return Math.max(Math.min(top, DOUBLE_MAX_EXPONENT) - DOUBLE_BITS, DOUBLE_MIN_EXPONENT);
}

/** An end of a ball is excluded, so it is taken a little inside, closer than any boundary can be. Zero has no scale. */
function doubleJustAbove(end: bigint, exp: number): number {
  return end === 0n ? 0 : dyadicToDouble((end << 64n) + 1n, exp - 64);
}

export const DOUBLE_TARGET: Target<number> = {
  zero: 0,
  bitsFor: () => DOUBLE_BITS,
  lastPlace: doubleLastPlace,
  round({ mid, exp, rad }) {
    if (rad === 0) return dyadicToDouble(mid, exp);
    const radius = BigInt(Math.ceil(rad));
    const low = doubleJustAbove(mid - radius, exp);
    const high = -doubleJustAbove(-mid - radius, exp);
    return low === high ? high : undefined;
  },
  roundExact: (x) => ratioToDouble(x.top, x.bottom),
  boundaryIn(x) {
    const halfPlace = doubleLastPlace(x.exp + x.size) - 2;
    return Rational.dyadic(x.toNearest(-halfPlace), halfPlace);
  },
};
