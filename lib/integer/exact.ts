import { Rational } from './rational';

/** An exact complex number with rational parts. */
export class Exact {
  constructor(
    readonly re: Rational,
    readonly im: Rational = new Rational(0n),
  ) {}

  static integer(n: bigint): Exact {
    return new Exact(new Rational(n));
  }

  get isReal(): boolean {
    return this.im.top === 0n;
  }

  get isZero(): boolean {
    return this.isReal && this.re.top === 0n;
  }

  /** The bits in the longest numerator or denominator. */
  get length(): number {
    return Math.max(this.re.length, this.im.length);
  }

  /** The value as an integer, if it is one. */
  toInteger(): bigint | undefined {
    return this.isReal ? this.re.toInteger() : undefined;
  }

  reduced(): Exact {
    return new Exact(this.re.reduced(), this.im.reduced());
  }

  /** The square of the modulus. */
  norm(): Rational {
    return this.re.mul(this.re).add(this.im.mul(this.im));
  }

  neg(): Exact {
    return new Exact(this.re.neg(), this.im.neg());
  }

  inv(): Exact {
    if (this.isReal) return new Exact(this.re.inv());
    const norm = this.norm();
    return new Exact(this.re.div(norm), this.im.neg().div(norm));
  }

  add(other: Exact): Exact {
    return new Exact(this.re.add(other.re), this.im.add(other.im));
  }

  sub(other: Exact): Exact {
    return this.add(other.neg());
  }

  mul(other: Exact): Exact {
    const [a, b] = this.overOneDenominator();
    const [c, d] = other.overOneDenominator();
    return new Exact(a.mul(c).sub(b.mul(d)), a.mul(d).add(b.mul(c)));
  }

  div(other: Exact): Exact {
    return this.mul(other.inv());
  }

  /** With one denominator for both parts, the denominators of a chain of products do not multiply up twice over. */
  private overOneDenominator(): [Rational, Rational] {
    const { re, im } = this;
    if (re.top === 0n || im.top === 0n || re.bottom === im.bottom) return [re, im];
    const bottom = re.bottom * im.bottom;
    return [new Rational(re.top * im.bottom, bottom), new Rational(im.top * re.bottom, bottom)];
  }
}
