import type { ComplexBall } from '../../ball/complex';
import { sharpSquare } from '../../series/short';

/** 1 for the modified functions I and K, and −1 for J and Y: the sign of z²/4 in their series. */
export type Family = 1 | -1;
/** The first kind is J or I, and the second Y or K. */
export type Kind = 1 | 2;

/** ±z²/4 */
export function seriesArgument(z: ComplexBall, family: Family): ComplexBall {
  const square = sharpSquare(z).scale(-2);
  return family > 0 ? square : square.neg();
}
