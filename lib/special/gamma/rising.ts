// The rising factorial. Factors from the two ends pair up as (z + k)(z + n − 1 − k) = y + k (n − 1 − k), with
// y = z (z + n − 1), which halves the long multiplications.
import { log2Above } from '../../ball/bounds';
import { ComplexBall } from '../../ball/complex';
import { big } from '../../integer/bits';
import { foldTree } from '../../integer/tree';
import { fromPair, type Pair, powersOf, product } from '../../series/pair';

/** Fewer pairs than this do not pay for the conversion to fixed point. */
const KERNEL_PAIRS = 4;
/** The kernel follows the size of its product in doubles, which must not overflow. */
const KERNEL_MAX_TOP = 100;

/** (z)ₙ = z (z + 1) ⋯ (z + n − 1), for an integer n ≥ 0. */
export function risingFactorial(z: ComplexBall, n: number): ComplexBall {
  const { bits } = z;
  if (n < 2) return n === 0 ? ComplexBall.exact(1, bits) : z;
  const pairs = Math.floor(n / 2);
  const x = z.withBits(bits + Math.ceil(Math.log2(n)));
  const y = x.mul(x.add(n - 1));
  // Integers keep to the tree, which is exact; on the left y + k (n − 1 − k) cancels, so the factors stay apart.
  const isPlain = (z.re.sign > 0 || z.re.isZero) && !z.isInteger && z.top < KERNEL_MAX_TOP;
  const inner = isPlain && pairs >= KERNEL_PAIRS ? innerPairs(y, n) : undefined;
  if (inner) return (n % 2 === 0 ? inner : inner.mul(x.add(pairs))).mul(y).withBits(bits);
  return foldTree(
    0,
    n,
    (k) => x.add(k),
    (left, right) => left.mul(right),
  ).withBits(bits);
}

/**
 * Π (y + c) over the pairs after the first, for Re z ≥ 0. A block of m pairs is expanded as a polynomial in y, and costs
 * one long multiplication. With M = max(1, |y|), every |y + c| is at least M/2 and (M + c)/4. So a block is off by a
 * relative 4m · 4ᵐ places, its product by 3 more, and the radius r of y moves each factor by a relative 2√2 r / M.
 */
function innerPairs(y: ComplexBall, n: number): ComplexBall | undefined {
  const pairs = Math.floor(n / 2);
  const [re, im] = [y.re.approximate(), y.im.approximate()];
  const log2Inherited = y.radiusTop + 1.5 + Math.log2(pairs) - Math.max(0, Math.log2(Math.hypot(re, im)));
  if (log2Inherited > -4) return undefined;
  const block = Math.max(1, Math.min(Math.floor(Math.sqrt(y.bits) / 10), Math.floor(Math.sqrt(pairs))));
  const places = y.bits + 2 * block + Math.ceil(Math.log2(pairs)) + 8;
  const powers = powersOf(y, block, places);

  let [total, exp, log2Total] = [powers[0], 0, 0];
  for (let first = 1; first < pairs; first += block) {
    const constants: number[] = [];
    for (let k = first; k < Math.min(first + block, pairs); k++) constants.push(k * (n - 1 - k));
    for (const c of constants) log2Total += Math.log2((re + c) ** 2 + im ** 2) / 2;
    const growth = Math.floor(log2Total) - exp;
    total = product(total, expanded(constants, powers), -places - growth);
    exp += growth;
  }
  const value = fromPair(total, exp - places, 1, y.bits, y.isReal);
  // Relative errors that add up to ε < 1/4 compound to less than 2ε.
  return value.withError(log2Above(value) + Math.max(log2Inherited, -y.bits - 4) + 2, y.isReal);
}

/** Π (y + c) from the powers of y. */
function expanded(constants: number[], powers: Pair[]): Pair {
  // The coefficients of y^(m−1) down to y⁰; the leading one is 1.
  const coefficients: bigint[] = [];
  for (const constant of constants) {
    const c = big(constant);
    const last = coefficients.length;
    coefficients.push(last === 0 ? c : c * coefficients[last - 1]);
    for (let i = last - 1; i >= 0; i--) coefficients[i] += i === 0 ? c : c * coefficients[i - 1];
  }
  let [re, im] = powers[constants.length];
  for (let i = 0; i < coefficients.length; i++) {
    const power = powers[constants.length - 1 - i];
    re += coefficients[i] * power[0];
    if (power[1] !== 0n) im += coefficients[i] * power[1];
  }
  return [re, im];
}
