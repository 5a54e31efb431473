// From the arguments of a call to the driver and back, by the rules for kinds of values.
import { Ball } from '../ball/ball';
import { ComplexBall } from '../ball/complex';
import { toScaled } from '../fixed/convert';
import { notReal, type PartlyExact, type Problem, roundCorrectly } from '../fixed/driver';
import { encloseScaled } from '../fixed/enclose';
import { roundingMode, scale } from '../fixed/precision';
import { DecimalTarget, DOUBLE_TARGET } from '../fixed/targets';
import { type Complex, isArbitrary, isReal, type Numeric, partsOf, type Real } from '../fixed/values';
import { decimalInLowestTerms } from '../integer/digits';
import { Exact } from '../integer/exact';
import { Rational } from '../integer/rational';
import { Refusal } from '../integer/refusal';
import type { Definition } from './definition';

/** A rough try costs a few percent of a full one from these precisions on. */
const PROBE_FROM = 6000;
const COSTLY_PROBE_FROM = 700;

/** Evaluates a function on arguments that have been checked for type. */
export function apply(definition: Definition, args: readonly Numeric[]): Numeric {
  const allReal = args.every(isReal);
  if (args.some(isArbitrary)) {
    const result = roundCorrectly(new Call(definition, args, SCALED, allReal), new DecimalTarget(scale, roundingMode));
    return allReal ? result.re : result;
  }
  if (allReal) return onRealDoubles(definition, args as number[]);
  return onComplexDoubles(definition, args.map((x) => (isReal(x) ? { re: x, im: 0 } : x)) as Complex<number>[]);
}

/** How one kind of real argument is read. */
interface Reader {
  ball(x: Real): Ball;
  rational(x: Real): Rational;
}

const SCALED: Reader = {
  ball: (x) => encloseScaled(toScaled(x), scale),
  rational: (x) => new Rational(...decimalInLowestTerms(toScaled(x), scale.decimals)),
};

const DOUBLE: Reader = {
  ball: (x) => Ball.exact(x, 0),
  rational: (x) => Rational.fromDouble(Number(x)),
};

class Call implements Problem {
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
    return this.definition.exact?.(args, maxBits) ?? this.definition.standIn?.(args, maxBits);
  }

  isShort(): boolean {
    return this.parts().every((x) => x.fraction());
  }

  private parts(): Ball[] {
    return this.balls.flatMap((z) => [z.re, z.im]);
  }
}

function isRefusal(error: unknown, ...kinds: Refusal['kind'][]): error is Refusal {
  return error instanceof Refusal && kinds.includes(error.kind);
}

function onRealDoubles(definition: Definition, args: number[]): number {
  if (args.some((x) => x === 0 || !Number.isFinite(x))) {
    const atEdge = definition.edge?.(...args);
    if (atEdge !== undefined || !args.every(Number.isFinite)) return atEdge ?? NaN;
  }
  try {
    return roundCorrectly(new Call(definition, args, DOUBLE, true), DOUBLE_TARGET).re;
  } catch (error) {
    const limit = isRefusal(error, 'work') ? definition.outOfRange?.(...args) : undefined;
    if (limit !== undefined) return limit;
    if (!isRefusal(error, 'pole', 'domain')) throw error;
    return error.kind === 'pole' ? (definition.edge?.(...args) ?? NaN) : NaN;
  }
}

function onComplexDoubles(definition: Definition, args: Complex<number>[]): Complex<number> {
  if (definition.isMirrored?.(...args) ?? Object.is(args[args.length - 1].im, -0)) {
    const mirror = ({ re, im }: Complex<number>): Complex<number> => ({ re, im: -im });
    return mirror(onUpperSide(definition, args.map(mirror)));
  }
  return onUpperSide(definition, args);
}

function onUpperSide(definition: Definition, args: Complex<number>[]): Complex<number> {
  if (args.every(({ re, im }) => Number.isFinite(re) && Number.isFinite(im))) {
    try {
      return roundCorrectly(new Call(definition, args, DOUBLE, false), DOUBLE_TARGET);
    } catch (error) {
      if (!isRefusal(error, 'pole', 'domain')) throw error;
    }
  }
  // At a pole or at infinity, only a limit along the real axis has a value.
  const re = args.every(({ im }) => im === 0) ? (definition.edge?.(...args.map((z) => z.re)) ?? NaN) : NaN;
  return { re, im: Number.isNaN(re) ? NaN : 0 };
}
