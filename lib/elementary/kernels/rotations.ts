// Argument reduction for sin, cos and atan. The Gaussian integers 2^(8·level + 1) + digit·i are short, so rotating by
// them takes linear time; only their angles are stored, and one table serves both directions.
import { pi } from '../../../constants/pi';
import { big, shift } from '../../integer/bits';
import { twoTo } from '../../integer/double';
import { atanOfRatio } from '../../series/arctangent';
import { fixedToDouble } from './fixedPoint';
import { LEVEL_BITS, LEVELS_IN_DOUBLES, LEVELS_PER_ROUND, type Table, tablesOf } from './table';

/** re + im·i, of modulus at least 2^places, with its angle in the table's fixed point. */
export interface Rotation {
  readonly re: bigint;
  readonly im: bigint;
  readonly places: number;
  readonly angle: bigint;
}

interface Step {
  readonly angle: bigint;
  readonly approximateAngle: number;
  readonly digit: bigint;
}

export type RotationTable = Table<Step>;

export const rotationTable = /* @__PURE__ */ tablesOf<Step>({
  period: (bits) => pi(bits).scale(-2),
  entry(level, digit, fix) {
    const [one, step] = [shift(2n, LEVEL_BITS * level), BigInt(digit)];
    const sign = BigInt(Math.sign(digit));
    // The series needs a ratio of at most 1/2; a steeper one is measured from the diagonal.
    const angle = fix((bits) =>
      2n * step * sign <= one
        ? atanOfRatio(step, one, bits)
        : pi(bits)
            .mul(Math.sign(digit) / 4)
            .sub(atanOfRatio(sign * one - step, one + sign * step, bits)),
    );
    return { angle, approximateAngle: Math.atan2(digit, fixedToDouble(one, 0)), digit: step };
  },
});

/** One round from level `first`: a rotation by about `target`, |target| ≲ π/4. Off by less than 2 places per level. */
export function rotationNear(table: RotationTable, target: number, first: number, levels: number): Rotation {
  let x = 1;
  let y = 0;
  let places = 0;
  let angle = 0n;
  let re: bigint | undefined;
  let im: bigint | undefined;
  for (let level = first; level <= levels && level < first + LEVELS_PER_ROUND; level++) {
    const unitBits = LEVEL_BITS * level + 1;
    const unit = twoTo(unitBits);
    const digit = Math.round((level === 1 ? Math.tan(target) : target) * unit);
    if (digit === 0) continue;
    const step = table.entry(level, digit);
    target -= step.approximateAngle;
    angle = places === 0 ? step.angle : angle + step.angle;
    places += unitBits;
    if (level <= LEVELS_IN_DOUBLES) {
      const turned = x * unit - y * digit;
      y = y * unit + x * digit;
      x = turned;
    } else {
      const a: bigint = re ?? BigInt(x);
      const b: bigint = im ?? BigInt(y);
      re = (a << big(unitBits)) - b * step.digit;
      im = (b << big(unitBits)) + a * step.digit;
    }
  }
  return { re: re ?? BigInt(x), im: im ?? BigInt(y), places, angle };
}
