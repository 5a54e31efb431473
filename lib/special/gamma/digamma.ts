import { eulerGamma } from '../../../constants/eulerGamma';
import { ln2 } from '../../../constants/ln2';
import { pi } from '../../../constants/pi';
import { ComplexBall } from '../../ball/complex';
import { coth } from '../../elementary/hyperbolic';
import { sinCosPi } from '../../elementary/trigonometric';
import { pole } from '../../integer/refusal';
import { foldTree } from '../../integer/tree';
import { isGammaPole, isHopeless, splitAtInteger } from './arguments';
import { stirlingDigamma, stirlingShift } from './stirling';

export function digamma(z: ComplexBall): ComplexBall {
  const { bits } = z;
  if (isGammaPole(z)) throw pole();
  if (isHopeless(z)) return ComplexBall.unknown(bits);
  const x = z.withBits(bits + 8 + Math.ceil(Math.log2(bits + 16)));
  // DLMF 5.5.4 and 5.5.2
  if (z.re.sign < 0)
    return digamma(x.neg())
      .sub(x.inv())
      .sub(cotPi(x).mul(pi(x.bits)))
      .withBits(bits);
  if (x.scale(1).isInteger && x.re.approximate() < bits / 4) return atHalfInteger(x).withBits(bits);
  const n = stirlingShift(x);
  const value = stirlingDigamma(x.add(n));
  return value.sub(reciprocalSum(x, n)).withBits(bits);
}

/** From ψ(1) = −γ and ψ(½) = −γ − 2 ln 2, DLMF 5.4.14 and 5.4.15. */
function atHalfInteger(z: ComplexBall): ComplexBall {
  const first = z.isInteger ? 1 : 0.5;
  const sum = reciprocalSum(ComplexBall.exact(first, z.bits), z.re.approximate() - first).sub(eulerGamma(z.bits));
  return z.isInteger ? sum : sum.sub(ln2(z.bits).scale(1));
}

function cotPi(z: ComplexBall): ComplexBall {
  if (z.re.radiusTop > -3) return ComplexBall.unknown(z.bits);
  const [, rest] = splitAtInteger(z);
  if (Math.abs(z.im.approximate()) > 1) return coth(rest.mul(pi(z.bits)).mulI()).mulI();
  const [sine, cosine] = sinCosPi(rest);
  return cosine.div(sine);
}

/** Σ 1/(z + k) over k < n, as one fraction. */
function reciprocalSum(z: ComplexBall, n: number): ComplexBall {
  if (n === 0) return ComplexBall.exact(0, z.bits);
  const one = ComplexBall.exact(1, z.bits);
  const [top, bottom] = foldTree<[ComplexBall, ComplexBall]>(
    0,
    n,
    (k) => [one, z.add(k)],
    ([a, b], [c, d]) => [a.mul(d).add(c.mul(b)), b.mul(d)],
  );
  return top.div(bottom);
}
