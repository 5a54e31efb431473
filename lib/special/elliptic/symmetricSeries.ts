// The Taylor series of RF and RJ about the mean A of their arguments, DLMF 19.19.7: with n = 3 or 5 arguments and
// a = n/2 − 1, it is A^−a Σ a/(a + k) Tₖ, where Σ Tₖtᵏ = Π (1 − Zⱼt)^(−1/2) and Zⱼ = 1 − zⱼ/A.
import { log2Above } from '../../ball/bounds';
import { ComplexBall } from '../../ball/complex';
import { sqrt } from '../../elementary/sqrt';

/** From this precision on it pays to shorten the factors of the later terms. */
const SHRINKING_BITS = 600;

/** RF or RJ at the arguments z + gaps[j], to about `accuracy` bits. RJ takes p twice. */
export function symmetricSeries(z: ComplexBall, gaps: ComplexBall[], accuracy: number): ComplexBall {
  const n = gaps.length;
  const offset = gaps.reduce((sum, gap) => sum.add(gap)).div(n);
  const mean = z.add(offset);
  if (mean.mayBeZero) return ComplexBall.unknown(z.bits);
  const inverse = mean.inv();
  const deviations = gaps.map((gap) => offset.sub(gap).mul(inverse));
  const log2R = Math.max(...deviations.map(log2Above));
  if (!(log2R < -1.5)) return ComplexBall.unknown(z.bits);

  const count = Math.max(Math.ceil(accuracy / -log2R), 2);
  // With |Zⱼ| ≤ r, term k is at most (a)ₖ/k! · rᵏ ≤ (k + 1) rᵏ, and these fall by more than half.
  const log2Tail = Math.log2(count + 1) + count * log2R + 1;
  const isReal = deviations.every((deviation) => deviation.isReal);
  const sum = higherTerms(deviations, count, log2R).withError(log2Tail, isReal).add(1);
  return (n === 3 ? sum : sum.mul(inverse)).div(sqrt(mean));
}

/** The terms 2 to count − 1. With P = Π (1 − Zⱼt), 2PT′ = −P′T gives 2k Tₖ = −Σ (2k − j) Pⱼ Tₖ₋ⱼ, and P₁ = 0. */
function higherTerms(deviations: ComplexBall[], count: number, log2R: number): ComplexBall {
  const n = deviations.length;
  const { bits } = deviations[0];
  const [zero, one] = [ComplexBall.exact(0, bits), ComplexBall.exact(1, bits)];
  const polynomial = [one];
  for (const deviation of deviations) {
    polynomial.push(zero);
    for (let j = polynomial.length - 1; j > 0; j--) polynomial[j] = polynomial[j].sub(polynomial[j - 1].mul(deviation));
  }
  // (j − 2k) Pⱼ from k = 2 on: a subtraction is cheaper than a product.
  const weights = polynomial.map((coefficient, j) => coefficient.mul(j - 4));
  const steps = polynomial.map((coefficient) => coefficient.scale(1));
  const terms = [one, zero];
  let sum = zero;
  for (let k = 2; k < count; k++) {
    const termBits = Math.max(Math.ceil(bits + (k - n) * log2R), 32);
    const shorten = (x: ComplexBall): ComplexBall => (bits > SHRINKING_BITS && k > n ? x.withBits(termBits) : x);
    let term = shorten(zero);
    for (let j = 2; j <= n; j++) {
      if (j <= k) term = term.add(shorten(weights[j]).mul(shorten(terms[k - j])));
      weights[j] = weights[j].sub(steps[j]);
    }
    terms.push(term.div(2 * k));
    sum = sum.add(terms[k].div(n - 2 + 2 * k));
  }
  return sum.mul(n - 2);
}
