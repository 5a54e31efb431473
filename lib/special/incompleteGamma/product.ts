// Powers, exponentials and Γ of large arguments leave the range of exponents on their own and come back together, so
// they are kept as factor · e^exponent until the end.
import { ComplexBall } from '../../ball/complex';
import { cisPi, timesExp } from '../../elementary/exp';
import { ln, lnModulus } from '../../elementary/log';
import { pow } from '../../elementary/power';
import { gamma, logGamma } from '../gamma';
import { sizeGuard } from '../gamma/arguments';

/** Below 2^this, orders and arguments give values that are well inside the range of exponents. */
const ORDINARY_TOP = 12;

export class Product {
  constructor(
    private readonly factor: ComplexBall,
    private readonly exponent = ComplexBall.exact(0, factor.bits),
  ) {}

  /** zᵃ. On an axis the phase of a real order is taken in half turns, which keeps zero parts exact. */
  static power(z: ComplexBall, a: ComplexBall): Product {
    const { bits } = z;
    if (z.mayBeZero || (a.isInteger && a.top < ORDINARY_TOP && Math.abs(z.top) < 2 ** ORDINARY_TOP)) {
      return new Product(pow(z, a));
    }
    const [x, order] = [z, a].map((value) => value.withBits(bits + exponentGuard(a, z)));
    const halfTurns = z.re.isZero ? z.im.sign / 2 : z.isReal && z.re.sign < 0 ? 1 : 0;
    if (!a.isReal || halfTurns === 0) return new Product(ComplexBall.exact(1, bits), ln(x).mul(order));
    return new Product(cisPi(a.re.mul(halfTurns)), order.mul(lnModulus(x)));
  }

  static gamma(a: ComplexBall): Product {
    if (a.top < 2 * ORDINARY_TOP || a.re.sign <= 0) return new Product(gamma(a));
    return new Product(ComplexBall.exact(1, a.bits), logGamma(a.withBits(a.bits + sizeGuard(a.top))));
  }

  times(other: Product): Product {
    return new Product(this.factor.mul(other.factor), this.exponent.add(other.exponent));
  }

  value(): ComplexBall {
    const { factor, exponent } = this;
    return exponent.isZero ? factor : timesExp(factor, exponent.withBits(factor.bits));
  }

  minus(other: Product): ComplexBall {
    const plain = this.value().sub(other.value());
    if (plain.isKnown) return plain;
    const { re, im } = this.minusAtOneScale(other);
    return new ComplexBall(plain.re.isKnown ? plain.re : re, plain.im.isKnown ? plain.im : im);
  }

  /** Two values out of range cannot be compared, so the larger exponential is taken out and applied last. */
  private minusAtOneScale(other: Product): ComplexBall {
    const gap = other.exponent.sub(this.exponent);
    const lesser = (x: Product, by: ComplexBall): ComplexBall => new Product(x.factor, by).value();
    return gap.re.lead > 0
      ? new Product(lesser(this, gap.neg()).sub(other.factor), other.exponent).value()
      : new Product(this.factor.sub(lesser(other, gap)), this.exponent).value();
  }
}

/** The bits before the point of a ln z − z. */
function exponentGuard(a: ComplexBall, z: ComplexBall): number {
  return sizeGuard(Math.max(a.top + Math.ceil(Math.log2(Math.abs(z.top) + 4)), z.top));
}
