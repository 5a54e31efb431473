import { Ball } from '../../ball/ball';
import { ComplexBall } from '../../ball/complex';
import { big } from '../../integer/bits';
import { truncate } from '../../series/hypergeometric';
import { checkWork, Terms } from '../../series/terms';

/** Longer blocks save full multiplications, but their coefficients grow to cost as much. */
const MAX_BLOCK = 24;

/**
 * Σ wᵏ / ((1 + ε)ₖ (n + 1 + ε)ₖ) and its derivative at ε = 0, by rectangular splitting: within a block the
 * coefficients are integers over one denominator, each carried with its derivative.
 */
export function seriesAndSlope(n: ComplexBall, argument: ComplexBall): [ComplexBall, ComplexBall] | undefined {
  // The derivative of the k-th term is at most 2k times the term, so twice Σ (k + 1) tₖ bounds both tails.
  const [one, two] = [1, 2].map((x) => ComplexBall.exact(x, 0));
  const cut = truncate(new Terms([two], [one, n.add(1)], argument));
  if (!cut) return undefined;
  checkWork(cut.count, argument.bits, 'full');
  const block = Math.min(Math.ceil(Math.sqrt(cut.count)), MAX_BLOCK);
  const blocks = Math.ceil(cut.count / block);
  // Each complex product may widen a rectangle by √2.
  const w = argument.withBits(argument.bits + (argument.isReal ? 0 : blocks >> 1) + 8);
  const powers = [ComplexBall.exact(1, w.bits), w];
  for (let i = 2; i <= block; i++) powers.push(powers[i >> 1].mul(powers[i - (i >> 1)]));

  const order = n.re.toFixedPoint(0);
  const integer = (x: bigint): Ball => Ball.exact(x, w.bits);
  let [sum, slope] = [ComplexBall.exact(0, w.bits), ComplexBall.exact(0, w.bits)];
  for (let start = (blocks - 1) * block; start >= 0; start -= block) {
    [sum, slope] = [sum.mul(powers[block]), slope.mul(powers[block])];
    let [factor, factorSlope] = [1n, 0n];
    for (let i = Math.min(block, cut.count - start) - 1; i >= 0; i--) {
      const j = big(start + i + 1);
      [factor, factorSlope] = [factor * (j * (j + order)), factorSlope * (j * (j + order)) + factor * (2n * j + order)];
      sum = sum.add(powers[i].mul(integer(factor)));
      slope = slope.add(powers[i].mul(integer(factorSlope)));
    }
    sum = sum.div(integer(factor));
    slope = slope.sub(sum.mul(integer(factorSlope))).div(integer(factor));
  }
  return [sum.withError(cut.log2Tail, w.isReal), slope.withError(cut.log2Tail + 1, w.isReal)];
}
