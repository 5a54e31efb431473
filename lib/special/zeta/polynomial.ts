// ζ(−n, a) = −Bₙ₊₁(a) / (n + 1), DLMF 25.11.14, with Bₘ(a) = Σ C(m, k) Bₖ a^(m−k).
import { bernoulli, MAX_BERNOULLI_INDEX } from '../../../constants/bernoulli';
import { Ball } from '../../ball/ball';
import { ComplexBall } from '../../ball/complex';
import { big } from '../../integer/bits';
import { Exact } from '../../integer/exact';
import { gcd, Rational } from '../../integer/rational';
import { workLimit } from '../../integer/refusal';
import { type Pair, product } from '../../series/pair';
import { overInteger } from '../../series/short';

/** The most steps of Horner's rule times their precision. */
const MAX_HORNER_BITS = 2e9;

/** The coefficients of −Bₘ(a) / m, from the highest power down. */
function* coefficients(m: number): Generator<Rational> {
  let choices = 1n;
  for (let k = 0; k <= m; k++) {
    const { top, bottom } = k === 1 ? new Rational(-1n, 2n) : k % 2 === 0 ? bernoulli(k) : new Rational(0n);
    yield new Rational(-choices * top, bottom * big(m));
    choices = (choices * big(m - k)) / big(k + 1);
  }
}

/** ζ(−n, a) for 0 ≤ n < MAX_BERNOULLI_INDEX. */
export function zetaPolynomial(n: number, a: ComplexBall): ComplexBall {
  // The terms exceed the sum by up to e^(2π|a|), but only until the leading one takes over, near |a| = n / 17.
  const cancellation = Math.min(9.1 * a.approximateModulus(), n, (n * n) / a.approximateModulus() || 0);
  const bits = a.bits + Math.ceil(cancellation + Math.log2(n + 1) + (a.isReal ? 0 : n / 2)) + 4;
  if (n * bits > MAX_HORNER_BITS) throw workLimit('|s| times the significant digits up to 6e8; use a smaller s or a');
  const x = a.withBits(bits);
  let sum = ComplexBall.exact(0, bits);
  for (const { top, bottom } of coefficients(n + 1))
    sum = sum.mul(x).add(Ball.exact(top, bits).div(Ball.exact(bottom, 0)));
  // Bₘ(1 − a) = (−1)ᵐ Bₘ(a), DLMF 24.4.3, so one part vanishes where 1 − a is the conjugate of a.
  if (a.re.sub(0.5).isZero) sum = n % 2 === 1 ? sum.realPart() : new ComplexBall(Ball.zero(bits), sum.im);
  return sum.withBits(a.bits);
}

/** ζ(s, a) if s is an integer ≤ 0 and the result is at most about `maxBits` long. */
export function exactHurwitzZeta(s: Exact, a: Exact, maxBits: number): Exact | undefined {
  const m = 1 - Number(s.toInteger());
  if (!(m >= 1 && m <= MAX_BERNOULLI_INDEX && m * a.length <= Math.min(maxBits, MAX_HORNER_BITS / m))) return undefined;
  const list = [...coefficients(m)];
  const common = list.reduce((multiple, { bottom }) => multiple * (bottom / gcd(multiple, bottom)), 1n);
  // Horner's rule on Gaussian integers, with a = x / step.
  const [x, step] = overInteger(a);
  let [[re, im], scale] = [[0n, 0n] as Pair, common];
  for (const { top, bottom } of list) {
    [re, im] = product([re, im], x, 0);
    re += top * (scale / bottom);
    scale *= step;
  }
  return new Exact(new Rational(re, scale / step), new Rational(im, scale / step));
}
