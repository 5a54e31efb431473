// A definition with its arguments, as a problem for the driver.
import { Ball } from '../ball/ball';
import { ComplexBall } from '../ball/complex';
import { toRational } from '../fixed/convert';
import { encloseNumber, encloseScaled } from '../fixed/enclose';
import { scale } from '../fixed/precision';
import { isReal, type Numeric, partsOf, type Real } from '../fixed/values';
import { Exact } from '../integer/exact';
import { checkSize } from '../integer/limits';
import { Rational } from '../integer/rational';
import { unlessRefused } from '../integer/refusal';
import { notReal, type PartlyExact, type Problem } from '../rounding/driver';
import type { Definition } from './definition';

/** A try at low precision costs a few percent of a full one from these precisions on. */
const PROBE_FROM = 6000;
const COSTLY_PROBE_FROM = 700;
/** Enough to see a change that a double would show. */
const EFFECT_BITS = 128;

/** How one kind of real argument is read. */
export interface Reader {
  ball(x: Real): Ball;
  rational(x: Real): Rational;
}

export const SCALED: Reader = {
  ball: (x) => (typeof x === 'bigint' ? encloseScaled(checkSize(x, scale.decimals), scale) : encloseNumber(x)),
  rational: toRational,
};

export const DOUBLE: Reader = {
  ball: (x) => Ball.exact(x, 0),
  rational: (x) => Rational.fromDouble(Number(x)),
};

export function isScaledZero(x: Numeric): boolean {
  return isReal(x) ? x === 0n : x.re === 0n && x.im === 0n;
}

export class Call implements Problem {
  readonly log2Size: number;
  readonly probeFrom: number;
  private readonly balls: ComplexBall[];

  constructor(
    private readonly definition: Definition,
    private readonly args: readonly Numeric[],
    private readonly reader: Reader,
    readonly mustBeReal: boolean,
  ) {
    this.balls = args.map((x) =>
      isReal(x) ? new ComplexBall(reader.ball(x)) : new ComplexBall(reader.ball(x.re), reader.ball(x.im)),
    );
    if (mustBeReal && definition.isRealAt?.(...this.balls) === false) throw notReal();
    this.log2Size = definition.log2Size?.(...this.balls) || 0;
    this.probeFrom = definition.isCostly ? COSTLY_PROBE_FROM : PROBE_FROM;
  }

  get argumentBits(): number {
    return this.parts().reduce((sum, x) => sum + (x.isZero ? 0 : Math.abs(x.top)), 0);
  }

  enclose(bits: number): ComplexBall {
    const { definition, balls } = this;
    // Spreading a list costs several percent of a whole call at low precision.
    if (balls.length === 1) return definition.enclose(balls[0].withBits(bits));
    return definition.enclose(...balls.map((x) => x.withBits(bits)));
  }

  exact(maxBits: number): PartlyExact | undefined {
    const read = (x: Numeric): Exact => new Exact(...(partsOf(x).map(this.reader.rational) as [Rational, Rational]));
    const args = this.args.map(read);
    return this.definition.exact?.(args, maxBits) ?? this.definition.roundsLike?.(args, maxBits);
  }

  /** log₂ of the change in the result if the scaled arguments that are zero were 2^log2Size; −∞ if none shows. */
  effectOfZeros(log2Size: number): number {
    const isZero = this.args.map(isScaledZero);
    const tiny = new ComplexBall(Ball.exact(1, EFFECT_BITS).scale(Math.ceil(log2Size)));
    const moved = this.balls.map((x, i) => (isZero[i] ? tiny : x.withBits(EFFECT_BITS)));
    // It is refused where the argument must be an integer.
    const change = unlessRefused(() => this.definition.enclose(...moved).sub(this.enclose(EFFECT_BITS)));
    return !change || change.mayBeZero ? -Infinity : change.top;
  }

  isShort(): boolean {
    return this.parts().every((x) => x.fraction());
  }

  private parts(): Ball[] {
    return this.balls.flatMap((z) => [z.re, z.im]);
  }
}
