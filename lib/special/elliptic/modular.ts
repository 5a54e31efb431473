// A theta function of any nome, brought to one with |q| < 0.1 and a small argument. With x = πz and q = e^(−πs),
//   θ[a, b](z, s) = Σ exp(−πs (k + a/2)² + 2πi (k + a/2)(z + b/2)),
// which is −θ₁, θ₂, θ₃ or θ₄. The shifts come from renumbering this sum, and the inversion from Poisson's formula.
import { pi } from '../../../constants/pi';
import { Ball } from '../../ball/ball';
import { ComplexBall } from '../../ball/complex';
import { upperEnd } from '../../ball/interval';
import { cisPi, exp, timesExp } from '../../elementary/exp';
import { ln } from '../../elementary/log';
import { sqrt } from '../../elementary/sqrt';
import { lowBits } from '../../integer/bits';
import { type Characteristic, FAR_HEIGHT_TOP, thetaSeries } from './thetaSeries';

/** An inversion divides Re s by |s|², so below 1 this ends the loop in a number of steps linear in −log Re s. */
const LEAST_MODULUS = 0.95;

/** e^(iπ · eighths / 4) · e^(π · log) · θ[a, b](z, s) / divisor, whose value no step changes. */
class Theta {
  private eighths: number;
  private log: ComplexBall;
  private divisor: ComplexBall;

  constructor(
    private a: number,
    private b: number,
    private z: ComplexBall,
    private s: ComplexBall,
  ) {
    this.eighths = 4 * a * b;
    this.log = ComplexBall.exact(0, s.bits);
    this.divisor = ComplexBall.exact(1, s.bits);
  }

  /** Returns whether the balls were narrow enough. */
  reduce(): boolean {
    for (;;) {
      if (this.s.re.sign <= 0 || this.s.radiusTop > this.s.re.top - 2 || this.z.top === Infinity) return false;
      this.translate(nearest(this.s.im));
      this.shiftByQuasiPeriods(nearest(this.z.im.scale(1).div(this.s.re)));
      this.shiftByPeriods(nearest(this.z.re.scale(1)));
      if (this.s.approximateModulus() > LEAST_MODULUS) break;
      this.invert();
    }
    // Far from its line of zeros one exponential of the first cosine rules, and becomes the constant term.
    if (this.a === 1 && this.z.im.top > FAR_HEIGHT_TOP - 4) this.shiftByQuasiPeriods(BigInt(this.z.im.sign));
    return true;
  }

  /** The value of the reduced function, to `bits` bits. */
  value(bits: number): ComplexBall {
    const { a, b, z, s } = this;
    const timesPi = (x: ComplexBall): ComplexBall => x.mul(pi(bits + Math.min(Math.max(x.top, 0), x.bits)));
    const ratio = upperEnd(z.im.abs().scale(1).sub(s.re)).approximate() * Math.PI * Math.LOG2E;
    if (!(ratio < 8)) return ComplexBall.unknown(bits);
    const log2Ratio = Math.max(ratio * (1 + Math.sign(ratio) * 2 ** -40), -(2 ** 45));
    const sum = thetaSeries({ a, b }, timesPi(z).withBits(bits), exp(timesPi(s).neg().withBits(bits)), log2Ratio);
    const factor = sum.div(this.divisor).mul(cisPi(Ball.exact((this.eighths + 4 * a * b) / 4, bits)));
    return timesExp(factor, timesPi(a ? this.log.sub(s.scale(-2)) : this.log).withBits(bits));
  }

  /** s less i · count */
  private translate(count: bigint): void {
    this.s = new ComplexBall(this.s.re, this.s.im.sub(Ball.exact(count, 0)));
    if (this.a === 1) this.eighths -= lowBits(count) & 7;
    else this.b ^= lowBits(count) & 1;
  }

  /** z less i · halves · s/2 */
  private shiftByQuasiPeriods(halves: bigint): void {
    if (halves === 0n) return;
    const h = Ball.exact(halves, 0);
    const quarter = this.s.mul(h).scale(-2);
    this.z = this.z.sub(quarter.scale(1).mulI());
    this.log = this.log.add(quarter.sub(this.z.mulI()).mul(h));
    this.eighths -= 2 * this.b * (lowBits(halves) & 3);
    this.a ^= lowBits(halves) & 1;
  }

  /** z less halves / 2 */
  private shiftByPeriods(halves: bigint): void {
    const b = this.b + (lowBits(halves) & 3);
    this.z = this.z.sub(Ball.exact(halves, 0).scale(-1));
    this.eighths += 2 * this.a * (b & 2);
    this.b = b & 1;
  }

  /** θ[a, b](z, s) = (−i)^(ab) s^(−1/2) e^(−πz²/s) θ[b, a](iz/s, 1/s) */
  private invert(): void {
    const { a, b, z, s } = this;
    this.s = s.inv();
    const quotient = z.mul(this.s);
    this.z = quotient.mulI();
    this.log = this.log.sub(quotient.mul(z));
    this.divisor = this.divisor.mul(sqrt(s));
    this.eighths -= 2 * a * b;
    [this.a, this.b] = [b, a];
  }
}

/** An integer next to the midpoint, or 0 if the ball is unknown. */
function nearest(x: Ball): bigint {
  return x.top === Infinity ? 0n : x.toNearest();
}

/** θ(x, q) to `bits` bits, for a q off the negative axis. The arguments bring the further bits that cancel. */
export function thetaByModularGroup(
  { a, b }: Characteristic,
  x: ComplexBall,
  q: ComplexBall,
  bits: number,
): ComplexBall {
  const halfTurn = pi(q.bits + Math.max(x.re.top, 0));
  const theta = new Theta(a, b, x.div(halfTurn), ln(q).neg().div(halfTurn));
  return theta.reduce() ? theta.value(bits) : ComplexBall.unknown(bits);
}
