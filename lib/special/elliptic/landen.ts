// sn, cn and dn by the descending Landen transformation, DLMF 22.7(i). Each step about squares the parameter, and
// the mean of DLMF 19.8.1 supplies kₙ = cₙ/aₙ and the argument u·aₙ.
import { pi } from '../../../constants/pi';
import { Ball } from '../../ball/ball';
import { log2Above } from '../../ball/bounds';
import { ComplexBall } from '../../ball/complex';
import { sqrt } from '../../elementary/sqrt';
import { sinCos } from '../../elementary/trigonometric';
import { lowBits } from '../../integer/bits';
import { iterate, MAX_STEPS } from './agm';

export interface Jacobi {
  readonly sn: ComplexBall;
  readonly cn: ComplexBall;
  readonly dn: ComplexBall;
}

/** Enough to count periods. */
const COUNTING_BITS = 24;

/** For an m whose `complement`, 1 − m, is off the negative axis. The results have about `bits` bits. */
export function byLanden(u: ComplexBall, m: ComplexBall, complement: ComplexBall, bits: number): Jacobi {
  const root = sqrt(complement);
  const count = (u.isReal && m.isReal) || m.mayBeZero ? 0n : countPeriods(u, m, root);
  if (count === 0n) return descend(u, m, root, bits);
  // Between the first poles no step meets a pole of its own. A period 2iK′ changes the signs of cn and dn.
  const { sn, cn, dn } = descend(u.sub(imaginaryPeriod(m).mul(Ball.exact(count, 0))), m, root, bits);
  return lowBits(count) & 1 ? { sn, cn: cn.neg(), dn: dn.neg() } : { sn, cn, dn };
}

/** 2iK′. Either root of m gives a period, so the cut is avoided. */
function imaginaryPeriod(m: ComplexBall): ComplexBall {
  const root = m.re.lead < 0 ? sqrt(m.neg()).mulI() : sqrt(m);
  const { mean } = iterate(ComplexBall.exact(1, m.bits), root.re.lead < 0 ? root.neg() : root);
  return new ComplexBall(pi(m.bits)).div(mean).mulI();
}

/** About how many periods 2iK′ lie between u and the line through 0 and K. */
function countPeriods(u: ComplexBall, m: ComplexBall, rootComplement: ComplexBall): bigint {
  const size = u.top + Math.max(m.top, 0) / 2;
  if (size <= 0) return 0n;
  const rounded = (z: ComplexBall): ComplexBall => z.midpoint().withBits(COUNTING_BITS + Math.ceil(size));
  const { mean } = iterate(rounded(ComplexBall.exact(1, 0)), rounded(rootComplement));
  const height = imaginaryPeriod(rounded(m)).mul(mean).im;
  const count = height.sign === 0 ? undefined : rounded(u).mul(mean).im.div(height);
  return count && count.top < Infinity ? count.toNearest() : 0n;
}

function descend(u: ComplexBall, m: ComplexBall, rootComplement: ComplexBall, bits: number): Jacobi {
  const accuracy = Math.min(bits, 4 + Math.max(0, -Math.max(u.radiusTop, m.radiusTop - Math.max(m.top, 0))));
  const isReal = u.isReal && m.isReal && rootComplement.isReal;
  const moduli: ComplexBall[] = [];
  let [a, b] = [ComplexBall.exact(1, m.bits), rootComplement];
  let modulus: ComplexBall | undefined;
  let previous = a;
  while (moduli.length < MAX_STEPS && (modulus ?? m).isKnown) {
    const log2Parameter = modulus ? 2 * log2Above(modulus) : log2Above(m);
    if (log2Parameter < -accuracy) {
      const v = u.mul(a);
      // The amplitude has φ′ = √(1 − m sin²φ). While it is within 1/4 of v, |φ′ − 1| ≤ |m sin²φ| ≤ 2|m| e^(2 |Im v|).
      const log2Slope = 1 + log2Parameter + 2 * Math.LOG2E * 2 ** log2Above(v.im);
      const log2V = log2Above(v);
      if (log2Slope + Math.max(log2V, 0) < -accuracy) {
        const [sn, cn] = sinCos(v.withBits(bits).withError(log2Slope + log2V, isReal));
        return moduli.reduceRight(ascend, { sn, cn, dn: ComplexBall.exact(1, bits).withError(log2Slope, isReal) });
      }
    }
    if (modulus) b = sqrt(previous.mul(b));
    const [sum, gap] = [a.add(b), a.sub(b)];
    if (sum.mayBeZero) break;
    // Off the real axis sn may be large, and cₙ₊₁ = cₙ² / 4aₙ₊₁ keeps the relative accuracy that it then calls for.
    modulus =
      isReal && !gap.isWide && !gap.mayBeZero ? gap.div(sum) : (modulus?.square() ?? m).mul(a.div(sum).square());
    moduli.push(modulus.withBits(bits));
    [previous, a] = [a, sum.scale(-1)];
  }
  const unknown = ComplexBall.unknown(bits);
  return { sn: unknown, cn: unknown, dn: unknown };
}

function ascend({ sn, cn, dn }: Jacobi, k: ComplexBall): Jacobi {
  const term = sn.square().mul(k);
  const inverse = term.add(1).inv();
  return { sn: sn.mul(k.add(1)).mul(inverse), cn: cn.mul(dn).mul(inverse), dn: term.neg().add(1).mul(inverse) };
}
