// The rising factorial and its logarithmic derivative, which carry Γ and ψ out to where Stirling's series works.
import { ComplexBall } from '../../ball/complex';
import { foldTree } from '../../integer/tree';
import { PairedFactors } from './pairedFactors';

/** (z)ₙ = z (z + 1) ⋯ (z + n − 1), for an integer n ≥ 0. */
export function risingFactorial(z: ComplexBall, n: number): ComplexBall {
  const { bits } = z;
  if (n < 2) return n === 0 ? ComplexBall.exact(1, bits) : z;
  const x = z.withBits(bits + Math.ceil(Math.log2(n)));
  const factors = PairedFactors.of(x, n);
  if (factors) {
    const value = factors.product().mul(factors.y);
    return (n % 2 === 0 ? value : value.mul(x.add((n - 1) / 2))).withBits(bits);
  }
  return foldTree(
    0,
    n,
    (k) => x.add(k),
    (left, right) => left.mul(right),
  ).withBits(bits);
}

/** Σ 1/(z + k) over k < n. */
export function reciprocalSum(z: ComplexBall, n: number): ComplexBall {
  if (n === 0) return ComplexBall.exact(0, z.bits);
  const factors = PairedFactors.of(z, n);
  if (factors) {
    const inner = factors.reciprocalSum().mul(z.scale(1).add(n - 1));
    const value = inner.add(z.add(n - 1).inv()).add(z.inv());
    return n % 2 === 0 ? value : value.add(z.add((n - 1) / 2).inv());
  }
  const one = ComplexBall.exact(1, z.bits);
  const [top, bottom] = foldTree<[ComplexBall, ComplexBall]>(
    0,
    n,
    (k) => [one, z.add(k)],
    ([a, b], [c, d]) => [a.mul(d).add(c.mul(b)), b.mul(d)],
  );
  return top.div(bottom);
}
