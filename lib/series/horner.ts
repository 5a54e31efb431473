// Horner's rule s ← 1 + s · tₖ₊₁/tₖ on bare integers, for parameters that are long or complex, at modest precision.
// The ratios are formed exactly from the midpoints, so each step rounds only once, and its error is multiplied by tₖ.
import type { Ball } from '../ball/ball';
import type { ComplexBall } from '../ball/complex';
import { big, shift } from '../integer/bits';
import { fromPair, type Pair, product, quotient, toPair } from './pair';
import type { Terms } from './terms';

/** Beyond this length of all the factors together, the exact ratios cost more than binary splitting on balls. */
const MAX_HORNER_BITS = 6000;

/** A midpoint as pair / 2^places. */
interface Dyadic {
  readonly pair: Pair;
  readonly places: number;
}

const placesIn = (x: Ball): number => (x.lead === 0 ? 0 : Math.max(0, -x.exp));
const placesOf = (z: ComplexBall): number => Math.max(placesIn(z.re), placesIn(z.im));
const dyadic = (z: ComplexBall): Dyadic => ({ pair: toPair(z, placesOf(z)), places: placesOf(z) });
const totalPlaces = (list: Dyadic[]): number => list.reduce((sum, x) => sum + x.places, 0);

/** t₀ + … + tₙ₋₁ within about 2^−fractionBits and what the radii bring, unless the numbers are too long. */
export function hornerSum(terms: Terms, n: number, fractionBits: number): ComplexBall | undefined {
  const values = [...terms.uppers, ...terms.lowers].map((x) => x.value);
  const length = [...values, terms.z].reduce((sum, x) => sum + placesOf(x) + Math.max(0, x.top), 0);
  if (!(length + terms.bits < MAX_HORNER_BITS)) return undefined;

  const [uppers, lowers] = [terms.uppers, terms.lowers].map((list) => list.map((x) => dyadic(x.value)));
  const z = dyadic(terms.z);
  const { log2Terms, log2Inherited } = sensitivity(terms, n);
  // Each step is off by less than 4 places, and keeps as many as its term calls for.
  const spare = Math.ceil(Math.log2(4 * n));
  const placesAt = (k: number): number => Math.ceil(fractionBits + log2Terms[k]) + spare;
  const one = (k: number): bigint => shift(1n, placesAt(k));
  const scaling = totalPlaces(lowers) - totalPlaces(uppers) - z.places;
  let sum: Pair = [one(n - 1), 0n];
  for (let k = n - 2; k >= 0; k--) {
    const top = product(sum, factors(uppers, k, z.pair), 0);
    const [re, im] = quotient(top, factors(lowers, k, [1n, 0n]), scaling + placesAt(k) - placesAt(k + 1));
    sum = [re + one(k), im];
  }
  return fromPair(sum, -placesAt(0), 2 ** (spare + 1), terms.bits, terms.isReal).withError(log2Inherited, terms.isReal);
}

/** start · Π (x + k), in units of all their last places. */
function factors(list: Dyadic[], k: number, start: Pair): Pair {
  let result = start;
  for (const { pair, places } of list) result = product(result, [pair[0] + shift(big(k), places), pair[1]], 0);
  return result;
}

/**
 * Bounds the terms, and the change in the sum across the balls. A term changes by at most its upper bound
 * times the sum of radius / bound over its factors, with upper bounds for numerators and lower ones for denominators.
 */
function sensitivity(terms: Terms, n: number): { log2Terms: number[]; log2Inherited: number } {
  const inexact = [
    ...terms.uppers.map((x) => ({ x, side: 1, log2Radius: x.value.radiusTop })),
    ...terms.lowers.map((x) => ({ x, side: -1, log2Radius: x.value.radiusTop })),
  ].filter(({ log2Radius }) => log2Radius > -Infinity);
  const log2Terms = [0];
  let log2Change = -Infinity;
  let log2Relative = terms.z.radiusTop - terms.log2Z;
  for (let k = 0; k < n - 1; k++) {
    for (const { x, side, log2Radius } of inexact)
      log2Relative = Math.max(log2Relative, log2Radius - x.log2At(k, side));
    log2Terms.push(log2Terms[k] + terms.log2Ratio(k));
    log2Change = Math.max(log2Change, log2Terms[k + 1] + log2Relative);
  }
  // There are n²/2 factors of each kind in all, and a complex radius is √2 times that of a part.
  return { log2Terms, log2Inherited: log2Change + Math.log2(n * n * (inexact.length + 1)) };
}
