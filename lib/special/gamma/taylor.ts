// The hot kernel: Γ at small positive arguments and low precision from the Taylor series of 1/Γ(1 + t), |t| ≤ ½, which
// needs neither a logarithm nor an exponential.
import { eulerGamma } from '../../../constants/eulerGamma';
import { Ball } from '../../ball/ball';
import { toTrustedFixedPoint } from '../../elementary/kernels/fixedPoint';
import { big, magnitude } from '../../integer/bits';
import { twoTo } from '../../integer/double';
import { log2Factorial } from '../../integer/factorial';
import { zetaAtInteger } from '../zeta/integers';

/** The cost of a table grows with the cube of its precision. */
const MAX_PLACES = 640;
const PLACES_STEP = 32;
/** Holds the errors of the kernel, which stay below 2^8 places. */
const GUARD_BITS = 8;
/** Up to here |ψ| < 4, as it is down to 0.4. */
const MAX_ARGUMENT = 50;
/** A table costs about this many evaluations by Stirling's series, so it is built only after as many. */
const CALLS_BEFORE_TABLE = 60;

/** By precision: the coefficients from the highest power down, or the number of calls so far. */
const tables: (bigint[] | number | undefined)[] = [];

/** Γ(x), if this kernel serves x and its precision. */
export function gammaByTaylor(x: Ball): Ball | undefined {
  const size = x.approximate();
  const step = Math.ceil((x.bits + GUARD_BITS) / PLACES_STEP);
  const places = step * PLACES_STEP;
  if (places > MAX_PLACES || x.sign <= 0 || size > MAX_ARGUMENT || x.radiusTop > -8) return undefined;
  let table = tables[step] ?? 0;
  if (typeof table === 'number') table = tables[step] = table < CALLS_BEFORE_TABLE ? table + 1 : coefficients(places);
  if (typeof table === 'number') return undefined;

  const shift = big(places);
  const one = 1n << shift;
  const nearest = Math.round(size);
  const t = x.toFixedPoint(places) - big(nearest) * one;
  let reciprocal = 0n;
  for (const coefficient of table) reciprocal = coefficient + ((reciprocal * t) >> shift);
  let rising = one;
  for (let k = 1, factor = t; k < nearest; k++) rising = (rising * (factor += one)) >> shift;

  // Relative errors, in places: 2 for each factor, 15 for the series (3 per halving term and 2 for the tail, of a sum
  // above 0.56), 2 for the quotient, and |ψ| < 4 times the error of x. Twice their sum covers how they compound.
  const relative = 2 * (2 * nearest + 21 + 4 * x.rad * twoTo(x.exp + places));
  const quotient = (rising << shift) / reciprocal;
  const value = Ball.of(quotient, -places, 1 + relative * (Number(quotient) * twoTo(-places)), x.bits);
  return nearest === 0 ? value.div(x) : value;
}

/** k aₖ = γ aₖ₋₁ − ζ(2) aₖ₋₂ + ζ(3) aₖ₋₃ − …, DLMF 5.7.2. Each is within 2 places, and the omitted terms add up to less. */
function coefficients(places: number): bigint[] {
  const bits = places + 24;
  const weights = [eulerGamma(bits)];
  const series = [Ball.exact(1, bits)];
  for (let k = 1; log2TailFrom(k) > -places; k++) {
    if (k > 1) weights.push(zetaAtInteger(k, bits).mul(k % 2 === 0 ? -1 : 1));
    series.push(weights.reduce((sum, weight, j) => sum.add(weight.mul(series[k - 1 - j])), Ball.exact(0, bits)).div(k));
  }
  // The bound is generous. Terms that prove to be below 2^−8 places are dropped, and there are fewer than 2^7 of them.
  const table = series.map((coefficient) => toTrustedFixedPoint(coefficient, places));
  while (magnitude(table[table.length - 1]) + 2n < 1n << big(table.length - 9)) table.pop();
  return table.reverse();
}

/** Cauchy's bound on Σ |aₖ| 2^−k from k = n on. By DLMF 5.5.3, 5.6.6 and 5.6.7, |1/Γ(1 + t)| < e^(πR) R! on |t| = R. */
function log2TailFrom(n: number): number {
  const radius = 3 + n / 10;
  return 1 + Math.PI * radius * Math.LOG2E + log2Factorial(radius) - n * Math.log2(2 * radius);
}
