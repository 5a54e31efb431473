import { big, bitLength, lowBits, shift, trailingZeros } from '../integer/bits';
import { exponentAbove, splitDouble, twoTo } from '../integer/double';
import { type Fraction, guessFraction } from '../integer/fraction';
import { charge, productCost } from '../integer/meter';
import { Rational } from '../integer/rational';
import { pole } from '../integer/refusal';
import { type Ends, Enclosure, SLACK } from './enclosure';
import { endsOfProduct, endsOfQuotient, endsOfSum, endsOfDifference } from './ends';
import { errorAt, productError, productPlace } from './errors';
import { type Span, spanBetween, spanInverse, spanOf, spanProduct } from './span';

export { SLACK, WIDE_BITS } from './enclosure';

/** Exact values this short are never rounded, so small integers stay exact at any precision. */
const EXACT_BITS = 64;
/** Midpoint bits below a longer radius are noise, and are dropped. */
const RADIUS_BITS = 30;
const MAX_RADIUS = 2 ** 30;
/** A midpoint may be this much longer than the precision before it is worth a shift. */
const SPARE_BITS = 8;
/** Beyond 2^±MAX_EXPONENT a value overflows or underflows: it keeps its sign and a bound, and `exp` is infinite. */
export const MAX_EXPONENT = 2 ** 50;

/** The units of work for an operation beside its arithmetic on integers. */
const OVERHEAD_COST = 0.1;
/** The same for going between a ball and its ends. */
const END_COST = 0.25;

type OnEnds = (x: Ends<Ball>, y: Ends<Ball>) => Ends<Ball> | undefined;

/** Every real value has a zero imaginary part, so the zeros of recent precisions are shared. */
const zeros = /* @__PURE__ */ new Array<Ball | undefined>(64);

function chargeFor(operations: number, bits: number, otherBits: number): void {
  charge(operations * (OVERHEAD_COST + productCost(bits, otherBits)));
}

/** A real ball, with its arithmetic. An operation works at the higher precision of its operands. */
export class Ball extends Enclosure<Ball> {
  /** (mid ± rad) · 2^exp, rounded to `bits`. */
  static of(mid: bigint, exp: number, rad: number, bits: number): Ball {
    // Nearly all results are inexact, and most are of moderate length and need no rounding.
    const head = bits < 900 && rad > 0 && rad < MAX_RADIUS && Math.abs(exp) < MAX_EXPONENT ? Number(mid) : 0;
    const size = exponentAbove(head);
    if (size < 0 || size > 1000) return Ball.unrounded(mid, exp, rad, bits).rounded(bits);
    const ball = new Ball(mid, exp, rad, bits, size, head * twoTo(-size));
    return size > bits + SPARE_BITS ? ball.rounded(bits) : ball;
  }

  /** As `of`, keeping every bit of the midpoint. `sizeHint` speeds up measuring if it is a little above the length. */
  static unrounded(mid: bigint, exp: number, rad: number, bits: number, sizeHint = bits): Ball {
    if (!(rad < Infinity)) return Ball.unknown(bits);
    if (rad === 0 && lowBits(mid) === 0) {
      if (mid === 0n) return Ball.zero(bits);
      const spare = trailingZeros(mid);
      return Ball.unrounded(shift(mid, -spare), exp + spare, 0, bits, sizeHint - spare);
    }
    let skipped = sizeHint > 900 ? sizeHint - 500 : 0;
    let head = Number(shift(mid, -skipped));
    if (Math.abs(head) > 2 ** 1000 || (skipped > 0 && Math.abs(head) < 2 ** 64)) {
      skipped = Math.max(0, bitLength(mid) - 64);
      head = Number(shift(mid, -skipped));
    }
    const size = head === 0 ? 0 : exponentAbove(head);
    const ball = new Ball(mid, exp, rad, bits, size + skipped, head * twoTo(-size));
    if (Math.abs(exp) < MAX_EXPONENT) return ball;
    return exp > 0 ? Ball.overflow(ball.sign, ball.bottom, bits) : Ball.underflow(ball.sign, ball.top, bits);
  }

  static zero(bits: number): Ball {
    const last = zeros[bits & 63];
    return last?.bits === bits ? last : (zeros[bits & 63] = new Ball(0n, 0, 0, bits, 0, 0));
  }

  static unknown(bits: number): Ball {
    return new Ball(0n, 0, Infinity, bits, 0, 0);
  }

  /** A value above 2^bottom in magnitude. It is unknown without a sign, or if that bound is well within the range. */
  static overflow(sign: number, bottom: number, bits: number): Ball {
    return sign !== 0 && bottom >= MAX_EXPONENT / 2 ? Ball.outOfRange(sign, bottom, bits) : Ball.unknown(bits);
  }

  /** A value below 2^top in magnitude, with sign 0 if that is not known. Well within the range it is a plain ball. */
  static underflow(sign: number, top: number, bits: number): Ball {
    if (top <= -MAX_EXPONENT / 2) return Ball.outOfRange(sign, top, bits);
    return Ball.unrounded(BigInt(sign), top - Math.abs(sign), 1, bits);
  }

  /** The bound is cut to where sums of two are still exact. */
  private static outOfRange(sign: number, log2Bound: number, bits: number): Ball {
    const bound = Math.sign(log2Bound) * Math.min(Math.abs(log2Bound), 2 * MAX_EXPONENT);
    const size = sign === 0 ? 0 : 21;
    return new Ball(BigInt(sign * 2 ** 20), bound * Infinity, 1, bits, size, sign / 2, undefined, 0, bound);
  }

  /** Moves the ends outwards to a grid. One at zero stays there, and belongs to the value only if it `mayBeZero`. */
  static fromSpan([low, high, exp]: Span, bits: number, mayBeZero: boolean): Ball {
    charge(END_COST);
    const places = RADIUS_BITS - 2 - exponentAbove(Math.max(-low, high));
    const outward = (end: number): number =>
      end === 0 ? Number(mayBeZero) : Math.ceil(end * twoTo(places) * (end > 0 ? SLACK : 1 / SLACK));
    const [first, last] = [-outward(-low), outward(high)];
    if (!(last - first < Infinity)) return Ball.unknown(bits);
    const x = Ball.unrounded(BigInt(first + last), exp - places - 1, last - first, bits, 0);
    if (!mayBeZero || low * high < 0 || !x.isInRange) return x;
    return new Ball(x.mid, x.exp, x.rad, bits, x.size, x.lead, undefined, Math.sign(low + high));
  }

  /** The exact value of a finite double or an integer. */
  static exact(x: number | bigint, bits: number): Ball {
    if (typeof x === 'bigint') return Ball.unrounded(x, 0, 0, bits, 0);
    if (x === 0) return Ball.zero(bits);
    const [integer, exp] = splitDouble(x);
    const size = exponentAbove(integer);
    return new Ball(big(integer), exp, 0, bits, size, integer * twoTo(-size));
  }

  /** Encloses `value` to `bits` significant bits plus `extra`, and remembers it. */
  static fromRational(value: Rational, bits: number, extra = 0): Ball {
    return Ball.exact(value.top, bits + extra)
      .quotient(Ball.exact(value.bottom, 0))
      .withSource(value, bits);
  }

  /** ab ± cd with one rounding, if neither product needs any of the special cases. */
  static sumOfProducts(a: Ball, b: Ball, sign: number, c: Ball, d: Ball): Ball | undefined {
    const bits = Math.max(a.bits, b.bits, c.bits, d.bits);
    const exp = Math.max(productPlace(a, b, bits), productPlace(c, d, bits));
    if (!(exp < Infinity)) return undefined;
    charge(2 * productCost(bits) + OVERHEAD_COST);
    const dropFirst = exp - a.exp - b.exp;
    const dropSecond = exp - c.exp - d.exp;
    const rad = productError(a, b, dropFirst) + productError(c, d, dropSecond);
    const first = (a.mid * b.mid) >> big(dropFirst);
    const second = (c.mid * d.mid) >> big(dropSecond);
    return Ball.of(sign > 0 ? first + second : first - second, exp, rad, bits);
  }

  /** The exact value, if it is known and is a short fraction. */
  fraction(): Fraction | undefined {
    if (this.rad !== 0 && !this.source) return undefined;
    const guess = guessFraction(this.approximate());
    if (!guess) return undefined;
    const value = this.source ?? Rational.dyadic(this.mid, this.exp);
    return value.top * BigInt(guess.bottom) === value.bottom * BigInt(guess.top) ? guess : undefined;
  }

  /** ⌊midpoint · 2^fractionBits⌋. */
  toFixedPoint(fractionBits: number): bigint {
    return shift(this.mid, Math.max(this.exp + fractionBits, -this.size - 1));
  }

  /** The integer nearest to midpoint · 2^fractionBits; a tie goes up. */
  toNearest(fractionBits = 0): bigint {
    return (this.toFixedPoint(fractionBits + 1) + 1n) >> 1n;
  }

  midpoint(): Ball {
    if (this.rad === 0) return this;
    const { mid, exp, bits, size, lead } = this;
    if (lead === 0 || exp === -Infinity) return Ball.zero(bits);
    return new Ball(mid, exp, 0, bits, size, lead, undefined, 0, this.log2Bound);
  }

  /**
   * The same value at another working precision. If its source is known, it is good to `bits` bits both in all and
   * after the point, which is what sin and exp of a large argument need.
   */
  withBits(bits: number): Ball {
    if (this.isZero) return Ball.zero(bits);
    const { mid, exp, rad, size, lead, source } = this;
    const integerBits = Math.max(0, size + exp);
    if (source && size < bits + integerBits) return Ball.fromRational(source, bits, integerBits + SPARE_BITS);
    return bits === this.bits
      ? this
      : new Ball(mid, exp, rad, bits, size, lead, source, this.sideOfZero, this.log2Bound, this.ends);
  }

  /** Records the exact value that this ball encloses. */
  withSource(value: Rational, bits: number): Ball {
    const { mid, exp, rad, size, lead } = this;
    return new Ball(mid, exp, rad, bits, size, lead, rad === 0 ? undefined : value, 0, this.log2Bound);
  }

  /** Widens the ball by 2^log2Error. */
  withError(log2Error: number): Ball {
    if (log2Error === -Infinity) return this;
    const { mid, exp, rad, bits, size, lead } = this;
    const places = Math.ceil(log2Error) - exp;
    if (rad !== 0 && places < RADIUS_BITS && this.isInRange) {
      return new Ball(mid, exp, (rad + twoTo(places)) * SLACK, bits, size, lead);
    }
    return this.plus(Ball.unrounded(0n, Math.max(Math.ceil(log2Error), 1 - MAX_EXPONENT), 1, bits));
  }

  /** Cuts off what lies past zero, for a value known to have this sign, or to be zero if it `mayBeZero`. */
  withSign(sign: number, mayBeZero: boolean): Ball {
    if (this.sign !== 0 || !this.isWide || (mayBeZero && this.sideOfZero === sign)) return this;
    const [low, high, exp] = spanOf(this);
    return Ball.fromSpan(sign > 0 ? [0, high, exp] : [low, 0, exp], this.bits, mayBeZero);
  }

  /** (mid − rad) · 2^exp for side −1 and (mid + rad) · 2^exp for 1, exactly, of a known ball within the range. */
  edge(side: number): Ball {
    charge(END_COST);
    const [radius, exp] = splitDouble(side * this.rad);
    const finer = Math.max(0, -exp);
    const mid = shift(this.mid, finer) + shift(BigInt(radius), exp + finer);
    return Ball.unrounded(mid, this.exp - finer, 0, this.bits, this.size + 64);
  }

  /** The ends of a known ball within the range. One that is not wide serves as both of its own. */
  get interval(): Ends<Ball> {
    return this.ends ?? (this.isWide ? [this.ownEnd(-1), this.ownEnd(1)] : [this, this]);
  }

  /** The same value, which is also known to lie between these ends. */
  within(ends: Ends<Ball>): Ball {
    if (this.rad === 0 || !this.isKnown || !this.isInRange) return this;
    const low = ends[0].isFitEnd ? ends[0] : this.ownEnd(-1);
    const high = ends[1].isFitEnd ? ends[1] : this.ownEnd(1);
    const x = low.sign >= 0 ? this.withSign(1, low.isZero) : high.sign <= 0 ? this.withSign(-1, high.isZero) : this;
    if (!x.isInRange) return x;
    if (!ends[0].hasExactEnd && !ends[1].hasExactEnd && !x.nearlyEndsAtZero) return x;
    // A mean value form goes from the midpoint to each value, so what is known of the ball must hold on that way.
    const away = x.midpoint().neg();
    const kept: Ends<Ball> = [
      low.plus(away).sign < 0 ? low : x.ownEnd(-1),
      high.plus(away).sign > 0 ? high : x.ownEnd(1),
    ];
    if (!kept[0].isInRange || !kept[1].isInRange) return x;
    return new Ball(x.mid, x.exp, x.rad, x.bits, x.size, x.lead, undefined, x.sideOfZero, undefined, kept);
  }

  /** Multiplies by 1 ± 2^log2Error, which keeps the sign of a tiny value. */
  withRelativeError(log2Error: number): Ball {
    return this.mul(Ball.exact(1, this.bits).withError(Math.max(log2Error, -2 * this.bits - EXACT_BITS)));
  }

  neg(): Ball {
    if (this.lead === 0 && !this.ends) return this;
    const { mid, exp, rad, bits, size, lead } = this;
    const ends: Ends<Ball> | undefined = this.ends && [this.ends[1].neg(), this.ends[0].neg()];
    return new Ball(
      -mid,
      exp,
      rad,
      bits,
      size,
      0 - lead,
      this.source?.neg(),
      0 - this.sideOfZero,
      this.log2Bound,
      ends,
    );
  }

  abs(): Ball {
    const x = this.lead < 0 ? this.neg() : this;
    return x.withSign(1, true);
  }

  /** x · 2^power, exactly. */
  scale(power: number): Ball {
    if (this.isZero) return this;
    if (!this.isInRange) return this.product(Ball.unrounded(1n, power, 0, 0));
    const source = Math.abs(power) < EXACT_BITS ? this.source?.mul(Rational.dyadic(1n, power)) : undefined;
    const x = new Ball(this.mid, this.exp + power, this.rad, this.bits, this.size, this.lead, source, this.sideOfZero);
    return this.ends ? x.within([this.ends[0].scale(power), this.ends[1].scale(power)]) : x;
  }

  add(operand: Ball | number): Ball {
    const other = this.lift(operand);
    chargeFor(1, this.bits, 0);
    return this.refined(this.plus(other), other, endsOfSum);
  }

  sub(operand: Ball | number): Ball {
    if (typeof operand === 'number') return this.add(-operand);
    chargeFor(1, this.bits, 0);
    const quick = this.mayBeShort(operand) ? undefined : this.sumOnGrid(operand, -1);
    return this.refined(quick ?? this.plus(operand.neg()), operand, endsOfDifference);
  }

  mul(operand: Ball | number): Ball {
    const other = this.lift(operand);
    this.chargeProducts(1, other);
    return (
      this.plainProduct(other) ?? this.ifShort(other, 'mul') ?? this.refined(this.product(other), other, endsOfProduct)
    );
  }

  /** Refuses an exact zero as a pole; a divisor that only may be zero gives the unknown ball. */
  div(operand: Ball | number): Ball {
    const other = this.lift(operand);
    if (other.isZero) throw pole();
    this.chargeProducts(2, other);
    return this.ifShort(other, 'div') ?? this.refined(this.quotient(other), other, endsOfQuotient);
  }

  inv(): Ball {
    return this.lift(1).div(this);
  }

  square(): Ball {
    const x = this.isWide ? this.abs() : this;
    return x.mul(x);
  }

  private lift(operand: Ball | number): Ball {
    return typeof operand === 'number' ? Ball.exact(operand, this.bits) : operand;
  }

  /** Goes by the precision, since the length of a midpoint varies by a few bits with the tables in use. */
  private chargeProducts(count: number, other: Ball): void {
    const bits = Math.max(this.bits, other.bits);
    chargeFor(count, bits, Math.min(this.size, other.size) > 2 * EXACT_BITS ? bits : 0);
  }

  private get isFitEnd(): boolean {
    return this.isKnown && this.isInRange && !this.isWide && !this.ends;
  }

  private ownEnd(side: number): Ball {
    return this.sideOfZero === -side ? Ball.zero(this.bits) : this.edge(side);
  }

  /** The result of an operation on this and `other`, with its ends wherever they may say more. */
  private refined(result: Ball, other: Ball, operation: OnEnds): Ball {
    return result.isSharp && !this.ends && !other.ends ? result : this.withEndsOf(result, other, operation);
  }

  private withEndsOf(result: Ball, other: Ball, operation: OnEnds): Ball {
    const hasEnds = this.ends || other.ends;
    const staysExact = hasEnds && this.hasExactEnd && other.hasExactEnd;
    const mayGain = result.isKnown ? staysExact || result.nearlyEndsAtZero : other.ends;
    if (!mayGain || !(hasEnds || this.isWide || other.isWide)) return result;
    if (!this.isKnown || !other.isKnown || !this.isInRange || !other.isInRange || this.isZero) return result;
    const ends = operation(this.interval, other.interval);
    if (!ends) return result;
    if (result.isKnown) return result.within(ends);
    // Only the ends of the divisor keep it clear of zero.
    const isBounded = ends[0].isFitEnd && ends[1].isFitEnd;
    return isBounded ? Ball.fromSpan(spanBetween(ends), result.bits, this.sign === 0).within(ends) : result;
  }

  private plus(other: Ball): Ball {
    const quick = this.ifShort(other, 'add') ?? this.sumOnGrid(other, 1);
    return quick ?? (this.top < other.top ? other.sum(this) : this.sum(other));
  }

  private mayBeShort(other: Ball): boolean {
    return this.source ? other.rad === 0 || !!other.source : this.rad === 0 && !!other.source;
  }

  /** Keeps arithmetic on short fractions exact, so that 1.1 − 0.1 is the integer 1 and series can use small factors. */
  private ifShort(other: Ball, operation: 'add' | 'mul' | 'div'): Ball | undefined {
    if (!this.mayBeShort(other)) return undefined;
    // An operand with a source is the less likely to be short.
    const one = (this.source ? this : other).fraction();
    const two = one && (this.source ? other : this).fraction();
    if (!one || !two) return undefined;
    const [a, b] = (this.source ? [one, two] : [two, one]).map((x) => new Rational(BigInt(x.top), BigInt(x.bottom)));
    return Ball.fromRational(a[operation](b), Math.max(this.bits, other.bits));
  }

  /** Drops the bits beyond the precision, and those that the radius makes meaningless. */
  private rounded(precision: number): Ball {
    const { mid, exp, rad, bits, size, lead } = this;
    const surplus = size - (rad === 0 ? Math.max(precision, EXACT_BITS) : precision);
    const drop = Math.max(surplus > SPARE_BITS ? surplus : 0, rad < MAX_RADIUS ? 0 : exponentAbove(rad) - RADIUS_BITS);
    if (drop === 0 || !this.isKnown || !this.isInRange) return this;
    const radius = rad === 0 && trailingZeros(mid) >= drop ? 0 : (rad * twoTo(-drop) + 1) * SLACK;
    if (size - drop < 64) return Ball.unrounded(shift(mid, -drop), exp + drop, radius, bits, 0);
    return new Ball(shift(mid, -drop), exp + drop, radius, bits, size - drop, lead);
  }

  /** Shortens an operand that is much longer than the product or quotient needs. */
  private trimmed(bits: number): Ball {
    return this.size > bits + 4 * EXACT_BITS ? this.rounded(bits + EXACT_BITS) : this;
  }

  /** this ± other in the common case: on the grid of a sharp, inexact operand, whose radius the other does not hide. */
  private sumOnGrid(other: Ball, sign: number): Ball | undefined {
    const coarse = other.rad === 0 || (this.rad !== 0 && this.exp > other.exp) ? this : other;
    const fine = coarse === this ? other : this;
    const { mid, exp, rad } = coarse;
    const fits =
      fine.rad === 0 ? fine.lead !== 0 && fine.exp + fine.size <= exp + coarse.size + SPARE_BITS : fine.isSharp;
    if (rad === 0 || !coarse.isSharp || !fits) return undefined;
    const aligned = fine.toFixedPoint(-exp);
    const sum = sign > 0 ? mid + aligned : coarse === this ? mid - aligned : aligned - mid;
    const error = errorAt(fine, exp);
    return Ball.of(sum, exp, error === 0 ? rad : (rad + error) * SLACK, Math.max(this.bits, other.bits));
  }

  /** this + small, where `small` has no higher top. */
  private sum(small: Ball): Ball {
    const bits = Math.max(this.bits, small.bits);
    if (!this.isKnown || !small.isKnown) return Ball.unknown(bits);
    if (small.isZero) return this.withBits(bits);
    if (this.isZero) return small.withBits(bits);
    if (this.isSharp && small.isInRange) return this.alignedSum(small, bits);
    if (this.exp === Infinity) return this.overflowSum(small, bits);
    const sum = this.bounded().alignedSum(small.bounded(), bits);
    if (sum.isSharp) return sum;
    // Rounding must not take a sum of terms with one sign past zero.
    const sign = this.weakSign === small.weakSign ? this.weakSign : 0;
    const mayBeZero = this.sign === 0 && small.sign === 0;
    if (!sum.isInRange) return sum.exp < 0 && sign !== 0 && !mayBeZero ? Ball.underflow(sign, sum.top, bits) : sum;
    return sign === 0 ? sum : sum.withSign(sign, mayBeZero);
  }

  /** An underflow as the plain ball of its bound, whose exponent may lie outside the range. */
  private bounded(): Ball {
    if (this.isInRange) return this;
    const { sign } = this;
    return new Ball(BigInt(sign), this.top - Math.abs(sign), 1, this.bits, Math.abs(sign), sign / 2);
  }

  private alignedSum(small: Ball, bits: number): Ball {
    const top = this.top;
    const smallTop = small.top;
    const exact = this.rad === 0 && small.rad === 0;
    const lastPlace = this.exp + this.size - (exact ? Math.max(bits, EXACT_BITS) : bits);
    const finest = Math.min(this.exp, lastPlace);
    if (this.rad === 0 && smallTop <= finest && small.sign !== 0) {
      // The sum lies within one place of this value, on a known side: all that rounding needs, however small the step.
      return Ball.unrounded(this.toFixedPoint(1 - finest) + BigInt(small.sign), finest - 1, 1, bits);
    }
    // Align exactly where the operands may cancel, but never below the precision or an operand's own error,
    // except to give a wide sum a fine grid.
    let exp = Math.min(this.exp, small.exp);
    if (smallTop < top - 2) exp = Math.max(exp, lastPlace - 2);
    const grid = top - RADIUS_BITS + 2;
    if (this.rad !== 0) exp = Math.max(exp, Math.min(this.exp, grid));
    if (small.rad !== 0) exp = Math.max(exp, Math.min(small.exp, grid));
    // A radius that is only carried along gets no slack, so a ball that ends at an exact value still does.
    const isCarried = (this.rad === 0 || small.rad === 0) && this.exp >= exp && small.exp >= exp;
    const rad = (errorAt(this, exp) + errorAt(small, exp)) * (isCarried ? 1 : SLACK);
    return Ball.of(this.toFixedPoint(-exp) + small.toFixedPoint(-exp), exp, rad, bits);
  }

  private overflowSum(other: Ball, bits: number): Ball {
    const { sign, bottom } = this;
    if (other.weakSign === sign) return this.withBits(bits);
    return other.top < bottom ? Ball.overflow(sign, bottom - 1, bits) : Ball.unknown(bits);
  }

  /** The common case, which needs none of the others. */
  private plainProduct(other: Ball): Ball | undefined {
    const bits = Math.max(this.bits, other.bits);
    const place = productPlace(this, other, bits);
    if (place === Infinity || this.ends || other.ends) return undefined;
    const drop = place - this.exp - other.exp;
    return Ball.of((this.mid * other.mid) >> big(drop), place, productError(this, other, drop), bits);
  }

  private product(other: Ball): Ball {
    const bits = Math.max(this.bits, other.bits);
    if (!this.isKnown || !other.isKnown) return Ball.unknown(bits);
    if (this.isZero || other.isZero) return Ball.exact(0, bits);
    if (!this.isInRange || !other.isInRange) {
      const [sign, top] = [this.sign * other.sign, this.top + other.top];
      return top < Infinity ? Ball.underflow(sign, top, bits) : Ball.overflow(sign, this.bottom + other.bottom, bits);
    }
    if (this.isWide || other.isWide) {
      return Ball.fromSpan(spanProduct(spanOf(this), spanOf(other)), bits, this.sign * other.sign === 0);
    }
    const a = this.trimmed(bits);
    const b = other.trimmed(bits);
    const exp = a.exp + b.exp;
    if (a.rad === 0 && b.rad === 0) return Ball.unrounded(a.mid * b.mid, exp, 0, bits, a.size + b.size).rounded(bits);
    const drop = Math.max(0, a.size + b.size - Math.min(bits, a.accuracy, b.accuracy));
    return Ball.of(shift(a.mid * b.mid, -drop), exp + drop, productError(a, b, drop), bits);
  }

  private quotient(other: Ball): Ball {
    const bits = Math.max(this.bits, other.bits);
    const a = this.trimmed(bits);
    const b = other.trimmed(bits);
    const leastDivisor = Math.abs(b.lead) / SLACK - b.rad * twoTo(-b.size);
    if (!a.isKnown || !(leastDivisor > 0)) return Ball.unknown(bits);
    if (a.isZero) return Ball.exact(0, bits);
    if (b.exp === Infinity) return a.product(Ball.underflow(b.sign, -b.bottom, bits));
    if (b.exp === -Infinity) return a.product(Ball.overflow(b.sign, -b.top, bits));
    if (!a.isInRange) return a.product(b.inv());
    if (a.isWide || b.isWide) return Ball.fromSpan(spanProduct(spanOf(a), spanInverse(spanOf(b))), bits, a.sign === 0);

    const exact = a.rad === 0 && b.rad === 0;
    const length = exact ? Math.max(bits, EXACT_BITS, a.size + 16) : Math.min(bits, a.accuracy, b.accuracy);
    const up = length + 2 + b.size - a.size;
    const dividend = shift(a.mid, up);
    const mid = dividend / b.mid;
    const exp = a.exp - b.exp - up;
    // An exact quotient is no longer than the dividend, so here it ends in 16 zero bits.
    if (exact && lowBits(mid) % 0x10000 === 0 && mid * b.mid === dividend) return Ball.of(mid, exp, 0, bits);
    // |x/y − a/b| ≤ (ra + |a/b|·rb) / (|b| − rb); the shift and the division add less than 1 each.
    const fromA = a.rad === 0 ? 0 : a.rad * twoTo(up - b.size);
    const fromB = b.rad === 0 ? 0 : b.rad * Math.abs(a.lead / b.lead) * twoTo(up + a.size - 2 * b.size);
    return Ball.of(mid, exp, ((fromA + fromB) / leastDivisor + 2) * SLACK, bits);
  }
}
