import { attempt, checkNumeric, checkReal } from '../fixed/checks';
import { toScaled } from '../fixed/convert';
import { type Complex, isArbitrary, type Numeric, type PartOf, type Real, type Result } from '../fixed/values';
import { onOperands } from './operands';

/** The parts of any value, both of one kind. */
export function asComplex(x: unknown): Complex {
  const value = checkNumeric(x);
  const { re, im } = typeof value === 'object' ? value : { re: value, im: 0 };
  return isArbitrary(value) ? { re: toScaled(re), im: toScaled(im) } : { re, im };
}

/**
 * A complex value. If one part is a `bigint`, both become so.
 * @example
 * sqrt(complex(-4)); // => { re: 0, im: 2 }
 */
export function complex<X extends Real, Y extends Real = number>(re: X, im?: Y): Result<X, Complex<PartOf<Y>>> {
  return attempt('complex', [re, im], () =>
    asComplex({ re: checkReal(re), im: checkReal(im === undefined ? 0 : im) }),
  ) as Result<X, Complex<PartOf<Y>>>;
}

/**
 * The real part.
 * @example
 * re(complex(3, 4)); // => 3
 */
export function re<X extends Numeric>(z: X): PartOf<X> {
  return attempt('re', [z], () => asComplex(z).re) as PartOf<X>;
}

/**
 * The imaginary part; zero for a real value.
 * @example
 * im(complex(3, 4)); // => 4
 */
export function im<X extends Numeric>(z: X): PartOf<X> {
  return attempt('im', [z], () => asComplex(z).im) as PartOf<X>;
}

/**
 * The complex conjugate.
 * @example
 * conj(complex(3, 4)); // => { re: 3, im: -4 }
 */
export function conj<X extends Numeric>(z: X): Result<X> {
  return attempt('conj', [z], () =>
    onOperands(
      [z],
      ([a]) => ({ re: a.re, im: -a.im }),
      ([a]) => ({ re: a.re, im: -a.im }),
    ),
  ) as Result<X>;
}
