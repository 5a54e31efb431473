// Sums, products and quotients beyond two real bigints: the exact result in integers, then one rounding.
import { bitLength, log2Magnitude, magnitude, shift } from '../integer/bits';
import { dyadicToDouble, ratioToDouble, splitDouble } from '../integer/double';
import { checkLog2, checkSize } from '../integer/limits';
import { LOG2_10 } from '../integer/powers';
import { divisionByZero, workLimit } from '../integer/refusal';
import { divideRounded, shiftDecimal } from '../integer/rounding';
import { foldTree } from '../integer/tree';
import { decimals, roundingMode, scale } from './precision';
import { type Complex, eachPart, type Real } from './values';

type Gaussian = Complex<bigint>;

const MAX_PRODUCT_BITS = 2 ** 28;

function times(a: Gaussian, b: Gaussian): Gaussian {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

function largerPart({ re, im }: Gaussian): bigint {
  return magnitude(re) > magnitude(im) ? re : im;
}

function product(factors: Gaussian[]): Gaussian {
  if (factors.reduce((sum, z) => sum + bitLength(largerPart(z)), 0) > MAX_PRODUCT_BITS) {
    throw workLimit('the factors may have 80,000,000 digits in all; multiply them in steps');
  }
  return foldTree(0, factors.length, (k) => factors[k], times);
}

function quotient<T extends Real>(a: Gaussian, b: Gaussian, divide: (top: bigint, bottom: bigint) => T): Complex<T> {
  const norm = b.re * b.re + b.im * b.im;
  return eachPart(times(a, { re: b.re, im: -b.im }), (top) => divide(top, norm));
}

export function scaledProduct(factors: Gaussian[]): Gaussian {
  checkLog2(factors.reduce((sum, z) => sum + log2Magnitude(largerPart(z)) - decimals * LOG2_10, -0.5));
  const places = decimals * (1 - factors.length);
  return eachPart(product(factors), (part) => checkSize(shiftDecimal(part, places, roundingMode), decimals));
}

export function scaledQuotient(a: Gaussian, b: Gaussian): Gaussian {
  if (largerPart(b) === 0n) throw divisionByZero();
  checkLog2(log2Magnitude(largerPart(a)) - log2Magnitude(largerPart(b)) - 1);
  return quotient(a, b, (top, bottom) => checkSize(divideRounded(top * scale.unit, bottom, roundingMode), decimals));
}

/** Finite doubles as integers over one power of two. */
function aligned(values: number[]): [integers: bigint[], exponent: number] {
  const parts = values.map(splitDouble);
  const least = parts.reduce((min, [, exponent]) => Math.min(min, exponent), 0);
  return [parts.map(([integer, exponent]) => shift(BigInt(integer), exponent - least)), least];
}

export function doubleSum(terms: number[]): number {
  const infinite = terms.filter((x) => !Number.isFinite(x));
  if (infinite.length > 0) return infinite.reduce((a, b) => a + b);
  if (terms.length <= 2 || terms.every((x) => x === 0)) return terms.reduce((a, b) => a + b);
  const [integers, exponent] = aligned(terms);
  return dyadicToDouble(
    integers.reduce((a, b) => a + b),
    exponent,
  );
}

export function doubleProduct(factors: Complex<number>[]): Complex<number> {
  let exponent = 0;
  const integers = factors.map((z) => {
    const [[re, im], own] = aligned([z.re, z.im]);
    exponent += own;
    return { re, im };
  });
  return eachPart(product(integers), (part) => dyadicToDouble(part, exponent));
}

export function doubleQuotient(a: Complex<number>, b: Complex<number>): Complex<number> {
  const [[re, im, c, d]] = aligned([a.re, a.im, b.re, b.im]);
  return quotient({ re, im }, { re: c, im: d }, ratioToDouble);
}
