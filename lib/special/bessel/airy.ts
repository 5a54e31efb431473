import { cached, type Constant } from '../../../constants/cache';
import { pi } from '../../../constants/pi';
import { Ball } from '../../ball/ball';
import { log2Below } from '../../ball/bounds';
import { ComplexBall } from '../../ball/complex';
import { realSqrt } from '../../ball/sqrt';
import { realRoot } from '../../elementary/power';
import { sqrt } from '../../elementary/sqrt';
import { Rational } from '../../integer/rational';
import { binarySum, type RationalSeries } from '../../series/binary';
import { hypergeometric } from '../../series/hypergeometric';
import { isTooWide, workingBits } from '../hypergeometric/precision';
import { hankel, hankelBits, hankelOrdinary } from './hankel';

type Airy = 'Ai' | 'Bi';

/** Enough for the phase at any double. Beyond it the driver measures whether more is needed. */
const MAX_PHASE_BITS = 1600;

export const airyAi = (z: ComplexBall): ComplexBall => airy(z, 'Ai');
export const airyBi = (z: ComplexBall): ComplexBall => airy(z, 'Bi');

const thirds = (count: bigint, bits: number): ComplexBall =>
  new ComplexBall(Ball.fromRational(new Rational(count, 3n), bits));
const sqrt3: Constant = /* @__PURE__ */ cached((bits) => realSqrt(Ball.exact(3, bits)));

/** Σ (−1)ᵏ (6k)! / ((3k)! k!³ (3 · 160³)ᵏ) = √10 Γ(1/3)⁶ / 12π⁴. Its terms alternate and fall by over 12 bits each. */
const GAMMA_THIRD: RationalSeries = {
  top: (k) => (5n - 6n * k) * (2n * k - 1n) * (6n * k - 1n),
  bottom: (k) => 512_000n * k * k * k,
};

/** −Ai′(0) = (9 Γ(1/3)⁶)^(−1/6), DLMF 9.2.4. */
const slopeAtZero: Constant = /* @__PURE__ */ cached((bits) => {
  const sum = binarySum(GAMMA_THIRD, Math.ceil(bits / 12), -bits, bits);
  const power = sum
    .mul(pi(bits).square().square())
    .mul(108)
    .div(realSqrt(Ball.exact(10, bits)));
  return realRoot(power, Ball.exact(-6, bits));
});

/** Ai(0), from the Wronskian 1/π. */
const valueAtZero: Constant = /* @__PURE__ */ cached((bits) =>
  slopeAtZero(bits).mul(sqrt3(bits)).mul(pi(bits)).scale(1).inv(),
);

function airy(z: ComplexBall, which: Airy): ComplexBall {
  if (isTooWide(z)) return ComplexBall.unknown(z.bits);
  const value = byExpansion(z, which) ?? bySeries(z, which);
  return (z.isReal ? value.realPart() : value).withBits(z.bits);
}

/** About log₂|Ai| or log₂|Bi|, from the real part of ζ = (2/3) z^(3/2). */
export function log2Airy(z: ComplexBall, which: Airy): number {
  const real = Math.cos(1.5 * Math.atan2(z.im.approximate(), z.re.approximate())) * log2Growth(z);
  return z.isReal && z.re.sign < 0 ? 0 : which === 'Ai' ? -real : Math.abs(real);
}

function log2Growth(z: ComplexBall): number {
  return (2 / 3) * z.approximateModulus() ** 1.5 * Math.LOG2E;
}

/** DLMF 9.4.1 and 9.4.3 */
function bySeries(z: ComplexBall, which: Airy): ComplexBall {
  const bits = workingBits(z.bits, log2Growth(z) - log2Airy(z, which));
  const x = z.withBits(bits);
  const w = x.square().mul(x).div(9);
  const even = hypergeometric([], [thirds(2n, bits)], w).mul(valueAtZero(bits));
  const odd = hypergeometric([], [thirds(4n, bits)], w)
    .mul(x)
    .mul(slopeAtZero(bits));
  return which === 'Ai' ? even.sub(odd) : even.add(odd).mul(sqrt3(bits));
}

/** Bessel functions of order 1/3 at ζ, DLMF 9.6.2, 9.6.4, 9.6.6 and 9.6.8, from the half-plane that z lies in. */
function byExpansion(z: ComplexBall, which: Airy): ComplexBall | undefined {
  const bits = hankelBits(ComplexBall.exact(1, 0), 1.5 * log2Below(z) + Math.log2(2 / 3), z.bits);
  if (bits === undefined) return undefined;
  const isLeft = z.re.lead < 0;
  const x = (isLeft ? z.neg() : z).withBits(bits + Math.min(Math.ceil(1.5 * z.top), MAX_PHASE_BITS + bits));
  const fineRoot = sqrt(x);
  const zeta = fineRoot.mul(x).scale(1).div(3).withBits(bits);
  const [nu, root] = [thirds(1n, bits), fineRoot.withBits(bits)];
  const reduced = root.div(sqrt3(bits));
  if (isLeft) {
    const [j, y] = which === 'Ai' ? [root, reduced.neg()] : [reduced.neg(), root.neg()];
    return hankelOrdinary(nu, zeta, j.scale(-1), y.scale(-1));
  }
  return hankel(
    nu,
    zeta,
    which === 'Ai' ? { k: reduced.div(pi(bits)) } : { i: reduced.scale(1), k: root.div(pi(bits)) },
  );
}
