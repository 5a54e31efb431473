import type { ComplexBall } from '../../ball/complex';
import { workLimit } from '../../integer/refusal';
import { isHopeless, sizeGuard } from '../gamma/arguments';

/** Covers the roundings of a series and of the formula around it. */
const GUARD_BITS = 12;
/** The bits that may cancel in a sum, beyond twice the precision. Bessel functions of order 100,000 stay below it. */
const MAX_CANCELLATION = 300_000;
/** A million digits, and some guard bits. */
const MAX_RESULT_BITS = 3_330_000;

/** Whether even the size of a large argument is open. More bits may mend that, so it must not be refused as too large. */
export function isTooWide(z: ComplexBall): boolean {
  return isHopeless(z) || z.radiusTop > Math.max(z.top - 4, 0);
}

export function checkPrecision(bits: number): void {
  if (bits > MAX_RESULT_BITS)
    throw workLimit('the result may have 1,000,000 digits, before and after the point together');
}

export function isAffordable(bits: number, cancellation: number): boolean {
  return cancellation <= MAX_CANCELLATION + 2 * bits;
}

/** The working precision for a result of `bits` bits from a sum in which `cancellation` bits are expected to go. */
export function workingBits(bits: number, cancellation: number): number {
  checkPrecision(bits);
  if (!isAffordable(bits, cancellation)) {
    throw workLimit('more than 300,000 bits would cancel in the series; use smaller parameters');
  }
  return bits + Math.ceil(Math.max(0, cancellation)) + GUARD_BITS;
}

/** The bits that gamma functions of the parameters, and powers with them as exponents, lose. */
export function parameterGuard(...parameters: ComplexBall[]): number {
  return sizeGuard(Math.max(...parameters.map((x) => x.top)));
}
