import type { Exact } from '../integer/exact';
import { Ball, MAX_EXPONENT, WIDE_BITS } from './ball';
import { log2Above, log2Below, outward } from './bounds';

export type Operand = ComplexBall | Ball | number;

/**
 * An enclosure of a complex number as a rectangle. Each part has its own radius, so a tiny part keeps its accuracy and
 * a zero part stays exact. A real number is the case of an exactly zero `im`, and costs no complex arithmetic.
 *
 * The values of eᶻ on a tall box circle zero, so their rectangle holds it. Such a ball also carries a lower bound on
 * its modulus, through sums and products to where it is a divisor.
 */
export class ComplexBall {
  constructor(
    readonly re: Ball,
    readonly im: Ball = Ball.zero(re.bits),
    /** |z| ≥ 2^this. It holds for the values alone, and not for the rectangle or its midpoint. */
    private readonly log2Inner?: number,
  ) {}

  static exact(x: number | bigint, bits: number): ComplexBall {
    return new ComplexBall(Ball.exact(x, bits));
  }

  static fromExact(z: Exact, bits: number): ComplexBall {
    return new ComplexBall(Ball.fromRational(z.re, bits), Ball.fromRational(z.im, bits)).withBits(bits);
  }

  static unknown(bits: number): ComplexBall {
    return new ComplexBall(Ball.unknown(bits), Ball.unknown(bits));
  }

  get bits(): number {
    return Math.max(this.re.bits, this.im.bits);
  }

  get isReal(): boolean {
    return this.im.isZero;
  }

  get isZero(): boolean {
    return this.re.isZero && this.im.isZero;
  }

  get isKnown(): boolean {
    return this.re.isKnown && this.im.isKnown;
  }

  /** Known, but to few bits of its modulus. A tiny part that is wide on its own does not make it so. */
  get isWide(): boolean {
    return (this.re.isWide || this.im.isWide) && this.isKnown && this.radiusTop > this.top - WIDE_BITS - 2;
  }

  get isInteger(): boolean {
    return this.isReal && this.re.isInteger;
  }

  /** Whether the rectangle holds zero. */
  get mayBeZero(): boolean {
    return this.re.sign === 0 && this.im.sign === 0;
  }

  /** A lower bound on log₂ of the modulus of the values: −∞ if they may come near zero. */
  get log2Least(): number {
    return this.isKnown ? Math.max(this.log2Inner ?? -Infinity, log2Below(this)) : -Infinity;
  }

  /** An integer such that both parts are below 2^top in magnitude. */
  get top(): number {
    return Math.max(this.re.top, this.im.top);
  }

  /** An integer such that both radii are below 2^radiusTop. */
  get radiusTop(): number {
    return Math.max(this.re.radiusTop, this.im.radiusTop);
  }

  /** The modulus of the midpoint as a double, for choosing methods. */
  approximateModulus(): number {
    return Math.hypot(this.re.approximate(), this.im.approximate());
  }

  midpoint(): ComplexBall {
    return new ComplexBall(this.re.midpoint(), this.im.midpoint());
  }

  withBits(bits: number): ComplexBall {
    const re = this.re.withBits(bits);
    const im = this.im.withBits(bits);
    return re === this.re && im === this.im ? this : new ComplexBall(re, im, this.log2Inner);
  }

  /** The same value, which is also known to have a modulus of at least 2^log2Least. */
  withLeast(log2Least: number): ComplexBall {
    const isMore = log2Least > (this.log2Inner ?? -Infinity);
    return isMore ? new ComplexBall(this.re, this.im, Math.min(log2Least, MAX_EXPONENT)) : this;
  }

  /** Widens the ball by 2^log2Error; an error known to be real leaves the imaginary part alone. */
  withError(log2Error: number, isReal = false): ComplexBall {
    return new ComplexBall(this.re.withError(log2Error), isReal ? this.im : this.im.withError(log2Error));
  }

  /** Drops an imaginary part that is known to be zero, or is not wanted. */
  realPart(): ComplexBall {
    return new ComplexBall(this.re);
  }

  neg(): ComplexBall {
    return new ComplexBall(this.re.neg(), this.im.neg(), this.log2Inner);
  }

  conj(): ComplexBall {
    return new ComplexBall(this.re, this.im.neg(), this.log2Inner);
  }

  mulI(): ComplexBall {
    return new ComplexBall(this.im.neg(), this.re, this.log2Inner);
  }

  divI(): ComplexBall {
    return new ComplexBall(this.im, this.re.neg(), this.log2Inner);
  }

  /** z · 2^power, exactly. */
  scale(power: number): ComplexBall {
    const log2Inner = this.log2Inner === undefined ? undefined : outward(this.log2Inner + power, -1);
    return new ComplexBall(this.re.scale(power), this.im.scale(power), log2Inner);
  }

  /** The square of the modulus. */
  norm(): Ball {
    const { re, im } = this;
    return this.isReal ? re.square() : (Ball.sumOfProducts(re, re, 1, im, im) ?? re.square().add(im.square()));
  }

  add(other: Operand): ComplexBall {
    const real = this.realOperand(other);
    if (real !== undefined) return new ComplexBall(this.re.add(real), this.im);
    const z = this.sum(other);
    return z.isRough ? z.withLeast(leastOfSum(this, lift(other))) : z;
  }

  sub(other: Operand): ComplexBall {
    const real = this.realOperand(other);
    if (real !== undefined) return new ComplexBall(this.re.sub(real), this.im);
    const z = this.difference(other);
    return z.isRough ? z.withLeast(leastOfSum(this, lift(other))) : z;
  }

  mul(other: Operand): ComplexBall {
    const real = this.realOperand(other);
    if (real !== undefined) return new ComplexBall(this.re.mul(real), this.im);
    const z = this.product(other);
    return z.isRough ? z.withLeast(outward(this.log2Least + lift(other).log2Least, -1)) : z;
  }

  div(other: Operand): ComplexBall {
    const real = this.realOperand(other);
    if (real !== undefined) return new ComplexBall(this.re.div(real), this.im);
    const z = this.quotient(other);
    if (!z.isRough && (z.isKnown || z.isReal)) return z;
    const divisor = lift(other);
    const log2Most = outward(log2Above(this) - divisor.log2Least, 1);
    // The moduli alone may say more than the rectangles did.
    const isLoose = log2Most < Math.min(z.top - 2, MAX_EXPONENT / 2) && this.isKnown && !this.isZero;
    const tight = isLoose ? ComplexBall.exact(0, z.bits).withError(Math.max(log2Most, -MAX_EXPONENT / 2)) : z;
    return tight.withLeast(outward(this.log2Least - log2Above(divisor), -1));
  }

  inv(): ComplexBall {
    return ComplexBall.exact(1, this.bits).div(this);
  }

  square(): ComplexBall {
    const { re, im } = this;
    if (this.isReal) return new ComplexBall(re.square(), im);
    // For exact parts the product loses nothing where the squares cancel. A wide box needs each part taken once.
    const real =
      Ball.sumOfProducts(re, re, -1, im, im) ??
      (this.isWide ? re.square().sub(im.square()) : re.sub(im).mul(re.add(im)));
    const z = new ComplexBall(real, re.mul(im).scale(1));
    return z.isRough ? z.withLeast(2 * this.log2Least) : z;
  }

  /** The other operand, if both are real. */
  private realOperand(other: Operand): Ball | number | undefined {
    if (!this.isReal) return undefined;
    return other instanceof ComplexBall ? (other.isReal ? other.re : undefined) : other;
  }

  /** Not real, and so wide that the rectangle may come much nearer to zero than the values do. */
  private get isRough(): boolean {
    return this.im.isWide && (this.re.isWide || this.re.isZero);
  }

  private sum(other: Operand): ComplexBall {
    if (!(other instanceof ComplexBall)) return new ComplexBall(this.re.add(other), this.im);
    return new ComplexBall(this.re.add(other.re), other.isReal ? this.im : this.im.add(other.im));
  }

  private difference(other: Operand): ComplexBall {
    if (!(other instanceof ComplexBall)) return new ComplexBall(this.re.sub(other), this.im);
    return new ComplexBall(this.re.sub(other.re), other.isReal ? this.im : this.im.sub(other.im));
  }

  private times(x: Ball | number): ComplexBall {
    return new ComplexBall(this.re.mul(x), this.isReal ? this.im : this.im.mul(x));
  }

  private product(other: Operand): ComplexBall {
    if (!(other instanceof ComplexBall)) return this.times(other);
    if (other.isReal) return this.times(other.re);
    if (this.isReal) return other.times(this.re);
    const { re, im } = this;
    return new ComplexBall(
      Ball.sumOfProducts(re, other.re, -1, im, other.im) ?? re.mul(other.re).sub(im.mul(other.im)),
      Ball.sumOfProducts(re, other.im, 1, im, other.re) ?? re.mul(other.im).add(im.mul(other.re)),
    );
  }

  private quotient(other: Operand): ComplexBall {
    if (!(other instanceof ComplexBall)) {
      return new ComplexBall(this.re.div(other), this.isReal ? this.im : this.im.div(other));
    }
    if (other.isReal) return this.quotient(other.re);
    const { re, im } = other;
    if (!other.isWide) return re.isZero ? this.divI().div(im) : this.mul(other.conj()).div(other.norm());
    // Smith's form: the larger part of a wide divisor does not meet its own square.
    if (re.isZero || im.bottom > re.bottom) return this.divI().quotient(other.divI());
    return this.difference(this.mulI().product(im.div(re))).quotient(re.add(im.square().div(re)));
  }
}

function lift(operand: Operand): ComplexBall {
  if (operand instanceof ComplexBall) return operand;
  return typeof operand === 'number' ? ComplexBall.exact(operand, 0) : new ComplexBall(operand);
}

/** |z ± w| ≥ |z| − |w|, or the other way round. A difference that nearly cancels is given up. */
function leastOfSum(z: ComplexBall, w: ComplexBall): number {
  const [larger, smaller] = z.top > w.top ? [z, w] : [w, z];
  const least = larger.log2Least;
  const share = 2 ** (log2Above(smaller) - least);
  return share < 0.99 ? outward(least + Math.log2(1 - share) - 2 ** -30, -1) : -Infinity;
}
