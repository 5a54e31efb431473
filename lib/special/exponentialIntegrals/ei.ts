import { eulerGamma } from '../../../constants/eulerGamma';
import { pi } from '../../../constants/pi';
import { Ball } from '../../ball/ball';
import { log2Above } from '../../ball/bounds';
import { ComplexBall } from '../../ball/complex';
import { timesExp } from '../../elementary/exp';
import { ln, lnModulus } from '../../elementary/log';
import { TabulatedSeries } from '../../series/tabulated';
import { scaledKummerU } from '../kummerU';
import { bitsAfterLoss, byRange, signOf } from '../twoRanges';

const EI = /* @__PURE__ */ new TabulatedSeries([1, 1], [2, 2]);

/** Ei(z): real on the real axis, and ±πi more than −E₁(−z) above and below it. */
export function expIntegralEi(z: ComplexBall): ComplexBall {
  return byRange(
    log2Above(z),
    z.bits,
    () => withHalfTurns(exponentialPart(z), signOf(z.im)),
    (size) => bySeries(z, size, z.isReal ? lnModulus : ln),
  );
}

/** E₁(z), with the cut of ln z. */
export function expIntegralE1(z: ComplexBall): ComplexBall {
  return byRange(
    log2Above(z),
    z.bits,
    () => withHalfTurns(exponentialPart(z.neg()), Ball.exact(z.isReal && z.re.sign < 0 ? 1 : 0, z.bits)),
    (size) => bySeries(z.neg(), size, (x) => ln(x.neg())),
  ).neg();
}

/** li(z) = Ei(ln z), DLMF 6.2.8. */
export function logIntegral(z: ComplexBall): ComplexBall {
  if (z.isZero) return z;
  // The absolute error of the logarithm becomes a relative one, and next to 1 the reverse.
  const guard = Math.max(Math.ceil(Math.log2(Math.abs(z.top) + 1)), -z.sub(1).top);
  return expIntegralEi(ln(z.withBits(z.bits + Math.min(guard, z.bits + 64))));
}

/** −E₁(−z) = eᶻ U(1, 1, −z) for large z, DLMF 6.11.2; on the real axis its real part. */
export function exponentialPart(z: ComplexBall): ComplexBall | undefined {
  const one = ComplexBall.exact(1, z.bits);
  const scaled = scaledKummerU(one, one, z.neg());
  return scaled && timesExp((z.isReal ? scaled.realPart() : scaled).div(z), z);
}

/** value + πi · count */
export function withHalfTurns(value: ComplexBall | undefined, count: Ball): ComplexBall | undefined {
  return value && !count.isZero ? new ComplexBall(value.re, value.im.add(pi(value.bits).mul(count))) : value;
}

/** γ + logarithm(z) + z ₂F₂(1, 1; 2, 2; z), DLMF 6.6.1. The terms reach e^|z| and the result is about e^(Re z). */
function bySeries(z: ComplexBall, size: number, logarithm: (z: ComplexBall) => ComplexBall | Ball): ComplexBall {
  const bits = bitsAfterLoss(z.bits, size - z.re.approximate());
  const x = z.withBits(bits);
  return EI.at(x).mul(x).add(logarithm(x)).add(eulerGamma(bits)).withBits(z.bits);
}
