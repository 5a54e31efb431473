// How right a result from a program's own function must be. Errors are in units of the last place of the precision.
import type { ComplexBall } from '../ball/complex';
import { decimals, roundingMode } from '../fixed/precision';
import { LOG2_10 } from '../integer/powers';
import { checkInteger } from '../integer/range';
import { Refusal } from '../integer/refusal';
import { shiftDecimal } from '../integer/rounding';

/** The last argument of `integrate`, `findRoot`, `derivative`, `sum` and `product`. */
export interface CallbackOptions {
  /** For a program's own function: how many right decimals are enough. The result is rounded to them. */
  readonly decimals?: number;
}

/** With all decimals, a result is good to about 2^this units, or is refused. */
const LOG2_FEW_UNITS = 2.5;
/** An estimate that is more than that comes from magnified roundings, whose bias it misses by up to 2^this. */
const LOG2_BIAS = 5;
const MAX_BIASED = 48;

/** Anything else in that place, such as the index that `map` passes, is ignored. */
export function isOptions(x: unknown): x is CallbackOptions {
  return typeof x === 'object' && x !== null && !(Symbol.iterator in x);
}

export class Accuracy {
  /** The error that a result may have. */
  readonly log2Allowed: number;
  /** The error to aim at. */
  readonly log2Goal: number;
  private readonly asked: number;

  constructor(options?: unknown) {
    const { decimals: asked = decimals, ...others } = isOptions(options) ? options : {};
    const [unknown] = Object.keys(others);
    if (unknown) throw new TypeError(`there is no option "${unknown}"; the only one is decimals`);
    this.asked = checkInteger(asked, 'decimals, which cannot exceed the precision,', 0, decimals);
    const log2Place = (decimals - this.asked) * LOG2_10;
    this.log2Allowed = Math.max(LOG2_FEW_UNITS, log2Place);
    this.log2Goal = Math.max(-1, log2Place - LOG2_BIAS - 3);
  }

  require(log2Error: number): void {
    if (!(log2Error <= this.log2Allowed)) throw this.refusal(log2Error);
  }

  /** In a directed mode the roundings of a function do not average out, so `count` of them must be few. */
  requireUnbiased(count: number): void {
    const isDirected = !roundingMode.startsWith('HALF') && roundingMode !== 'UNNECESSARY';
    if (isDirected && count > MAX_BIASED) this.require(Math.log2(count));
  }

  /** The value, if its radius is allowed. */
  checked({ re }: ComplexBall): bigint {
    const log2Error = re.isKnown ? re.exp + Math.log2(re.rad) : Infinity;
    const isAllowed = log2Error <= Math.max(LOG2_FEW_UNITS, this.log2Allowed - LOG2_BIAS);
    // Another try meets other noise, so the advice leaves some room.
    if (!isAllowed) throw this.refusal(log2Error + LOG2_BIAS + 3);
    return re.toNearest();
  }

  /** Without the decimals that were not asked for. */
  rounded(result: bigint): bigint {
    const dropped = decimals - this.asked;
    return shiftDecimal(shiftDecimal(result, -dropped, 'HALF_EVEN'), dropped, 'HALF_EVEN');
  }

  refusal(log2Error: number): Refusal {
    const reached = Math.max(0, Math.floor(decimals - log2Error / LOG2_10)) || 0;
    const fewer = reached > 0 ? `ask for fewer with a last argument { decimals: ${reached} }, or ` : '';
    return new Refusal(
      'undecided',
      `a function of bigints reached only ${reached} of ${this.asked} decimals; if there is a value, ${fewer}` +
        "give the function as text, such as '1/sqrt(x)', which can be evaluated more precisely",
    );
  }
}
