import { Ball } from '../ball/ball';
import { log2Above, log2Below } from '../ball/bounds';
import { ComplexBall } from '../ball/complex';
import type { Fraction } from '../integer/fraction';
import { pole, workLimit } from '../integer/refusal';
import { foldTree } from '../integer/tree';
import { rectangularSum, type TermRatio } from './rectangular';

/** From here on binary splitting beats rectangular splitting if the argument is a short fraction too. */
export const BINARY_SPLITTING_BITS = 60_000;
/** A series may have this many terms, and one more for each bit of precision. */
export const BASE_TERM_LIMIT = 200_000;

/** A parameter a, ready to bound |a + k| in doubles. */
class Parameter {
  private readonly re: number;
  private readonly im: number;
  private readonly error: number;

  constructor(readonly value: ComplexBall) {
    this.re = value.re.approximate();
    this.im = value.im.approximate();
    this.error = (Math.abs(this.re) + Math.abs(this.im)) * 2 ** -48 + 2 ** (value.radiusTop + 1) + 2 ** -500;
  }

  /** A bound on log₂|a + k|, from above (side 1) or below (side −1). */
  log2At(k: number, side: number): number {
    const distance = Math.sqrt((this.re + k) ** 2 + this.im ** 2);
    if (distance > 1024 * this.error && distance < Infinity)
      return Math.log2(distance + side * this.error) + side * 1e-12;
    return (side > 0 ? log2Above : log2Below)(this.value.add(k));
  }

  /** A lower bound on log₂|a + k| for every k ≥ n. */
  log2LeastFrom(n: number): number {
    if (this.re + n > this.error) return this.log2At(n, -1);
    if (this.error > 0.25) return log2Below(this.value.im);
    const nearest = Math.max(n, Math.floor(-this.re));
    return Math.min(this.log2At(nearest, -1), this.log2At(nearest + 1, -1));
  }
}

/** The terms tₖ = zᵏ · Π (a)ₖ / Π (b)ₖ of a hypergeometric series, convergent or not. The k! is the lower parameter 1. */
export class Terms {
  readonly bits: number;
  readonly isReal: boolean;
  private readonly uppers: Parameter[];
  private readonly lowers: Parameter[];
  private readonly log2Z: number;

  /** Describes pFq(uppers; lowers; z). All must be known balls. */
  constructor(
    uppers: readonly ComplexBall[],
    lowers: readonly ComplexBall[],
    private readonly z: ComplexBall,
  ) {
    const all = [...uppers, ...lowers, z];
    this.bits = Math.max(...all.map((x) => x.bits));
    this.isReal = all.every((x) => x.isReal);
    this.log2Z = log2Above(z);
    const one = uppers.findIndex((a) => a.sub(1).isZero);
    this.uppers = uppers.filter((_, i) => i !== one).map((a) => new Parameter(a));
    this.lowers = [...(one < 0 ? [ComplexBall.exact(1, 0)] : []), ...lowers].map((b) => new Parameter(b));
  }

  /** An upper bound on log₂|tₖ₊₁ / tₖ|: −∞ where the series ends, +∞ if a denominator may be zero. */
  log2Ratio(k: number): number {
    if (k > BASE_TERM_LIMIT + this.bits) {
      throw workLimit(`the series needs more than ${BASE_TERM_LIMIT} terms plus one per bit; use smaller arguments`);
    }
    let log2 = this.log2Z;
    for (const a of this.uppers) log2 += a.log2At(k, 1);
    if (log2 === -Infinity) return log2;
    for (const b of this.lowers) log2 -= b.log2At(k, -1);
    if (log2 === Infinity && this.lowers.some((b) => b.value.add(k).isZero)) throw pole();
    return log2;
  }

  /** An upper bound on log₂|tₖ₊₁ / tₖ| for every k ≥ n, by |a + k| / |b + k| ≤ 1 + |a − b| / |b + k|. */
  log2RatioFrom(n: number): number {
    if (this.uppers.length > this.lowers.length) return Infinity;
    return this.lowers.reduce((log2, b, i) => {
      const least = b.log2LeastFrom(n);
      if (i >= this.uppers.length) return log2 - least;
      const excess = log2Above(this.uppers[i].value.sub(b.value)) - least;
      return log2 + (excess > 60 ? excess : Math.log2(1 + 2 ** excess)) + 1e-12;
    }, this.log2Z);
  }

  /** t₀ + … + tₙ₋₁, with rounding errors of about 2^log2Error. No earlier ratio may be zero. */
  sum(n: number, log2Error: number): ComplexBall {
    const z = this.z.withBits(this.bits);
    const splitsWell = this.bits > BINARY_SPLITTING_BITS && z.re.fraction() && z.im.fraction();
    const ratio = splitsWell ? undefined : this.smallRatio(n);
    return ratio ? rectangularSum(z, ratio, n, -log2Error) : this.splitSum(n);
  }

  /** The ratio of coefficients in single words, if the parameters are short real fractions. */
  private smallRatio(n: number): TermRatio | undefined {
    const short = (list: Parameter[]): Fraction[] =>
      list.flatMap(({ value }) => (value.isReal ? (value.re.fraction() ?? []) : []));
    const [uppers, lowers] = [short(this.uppers), short(this.lowers)];
    if (uppers.length < this.uppers.length || lowers.length < this.lowers.length) return undefined;
    const side = (own: Fraction[], others: Fraction[]): ((k: number) => number) | undefined => {
      const constant = others.reduce((product, x) => product * x.bottom, 1);
      const largest = own.reduce((product, x) => product * (Math.abs(x.top) + n * x.bottom), constant);
      if (largest > Number.MAX_SAFE_INTEGER) return undefined;
      return (k) => own.reduce((product, x) => product * (x.top + (k - 1) * x.bottom), constant);
    };
    const [top, bottom] = [side(uppers, lowers), side(lowers, uppers)];
    return top && bottom && { top, bottom };
  }

  /** Binary splitting on balls: exact while the numbers are short, and free of divisions when they are not. */
  private splitSum(n: number): ComplexBall {
    if (n <= 1) return ComplexBall.exact(1, this.bits);
    const bits = this.bits + 2 * Math.ceil(Math.log2(n));
    const [uppers, lowers] = [this.uppers, this.lowers].map((list) => list.map((x) => clearDenominator(x.value, bits)));
    const [z, zBottom] = clearDenominator(this.z, bits);
    const topConstant = lowers.reduce((product, [, bottom]) => product.mul(bottom), z);
    const bottomConstant = uppers.reduce(
      (product, [, bottom]) => product.mul(bottom),
      ComplexBall.exact(zBottom, bits),
    );
    const factor = (list: [ComplexBall, number][], constant: ComplexBall, k: number): ComplexBall =>
      list.reduce((product, [top, bottom]) => product.mul(top.add(Ball.exact(k, bits).mul(bottom))), constant);

    const leaf = (k: number): Record<'top' | 'bottom' | 'sum', ComplexBall> => {
      const top = factor(uppers, topConstant, k);
      return { top, bottom: factor(lowers, bottomConstant, k), sum: top };
    };
    const { sum, bottom } = foldTree(0, n - 1, leaf, (left, right) => ({
      top: left.top.mul(right.top),
      bottom: left.bottom.mul(right.bottom),
      sum: left.sum.mul(right.bottom).add(left.top.mul(right.sum)),
    }));
    return sum.div(bottom).add(1).withBits(this.bits);
  }
}

/** `x` as a Gaussian integer over an integer if it is a short fraction, and otherwise over 1. */
function clearDenominator(x: ComplexBall, bits: number): [top: ComplexBall, bottom: number] {
  const [re, im] = [x.re.fraction(), x.im.fraction()];
  if (!re || !im || !Number.isSafeInteger(re.bottom * im.bottom)) return [x.withBits(bits), 1];
  const top = new ComplexBall(Ball.exact(re.top, bits).mul(im.bottom), Ball.exact(im.top, bits).mul(re.bottom));
  return [top, re.bottom * im.bottom];
}
