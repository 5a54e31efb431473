// ζ at large heights t, by the Riemann–Siegel integral formula (Siegel 1932): ζ(s) = R(s) + χ(s) · conj R(1 − conj s),
//
//   R(s) = Σ k^−s over k < c, plus ∫ f(x) dx down the line x = c + (1 + i) y,   f(x) = x^−s e^(iπx²) / (2i sin πx).
//
// For the half-integer c next to √(t/2π), f falls like a Gaussian, and the trapezoidal rule with nodes y = j/q serves
// at any precision. Let 4 divide q. Then w(x) = 1 / (1 − e^((1 + i) πq (x − c))) has its poles at the nodes, and tends
// to 1 on their left and to 0 on their right. The residues of f·w between the lines through c − m and c + m give
//
//   R(s) = Σ k^−s over k < c − m, plus Σ w(k) k^−s over |k − c| < m, plus the rule, plus an error
//
// of at most ∫|f| along those two lines, over e^(πqm) − 1.
import { pi } from '../../../constants/pi';
import { Ball } from '../../ball/ball';
import { log2Above, log2SumOf } from '../../ball/bounds';
import { ComplexBall } from '../../ball/complex';
import { exp } from '../../elementary/exp';
import { realExp } from '../../elementary/kernels/exp';
import { ln } from '../../elementary/log';
import { sinCosPi } from '../../elementary/trigonometric';
import { sizeGuard } from '../gamma/arguments';
import { rangeOf } from './bound';
import { inversePower, powerSum } from './powers';

/** m = this times √bits lets q be least. */
const BEST_HALF_WIDTH = 0.31;

/** |f| ≤ ½ b^−Re s exp(slope · |y| − curvature · y²) on the line through a half-integer b. */
interface Envelope {
  readonly slope: number;
  readonly curvature: number;
}

/**
 * On such a line |sin πx| ≥ 1, and with r = y/b, |ln|x/b|| ≤ |r| and arg x ≤ r + r²/8. `maxRe` bounds |Re s|. The last
 * term of the slope covers the rounding of the doubles.
 */
function envelope(heights: readonly number[], maxRe: number, b: number): Envelope {
  const offCentre = Math.max(...heights.map((t) => Math.abs(t / b - 2 * Math.PI * b)));
  return { slope: offCentre + maxRe / b + 0.01, curvature: 2 * Math.PI - heights[1] / (8 * b * b) };
}

/** A rule whose error is below 2^−bits · c^−Re s. */
class Rule {
  /** c */
  readonly centre: number;
  /** m */
  readonly halfWidth: number;
  /** q */
  readonly density: number;
  /** The last node on either side. */
  readonly last: number;
  private readonly envelope: Envelope;

  constructor(height: Ball, maxRe: number, bits: number) {
    const heights = rangeOf(height);
    const c = (this.centre = Math.floor(Math.sqrt(heights[1] / (2 * Math.PI))) + 0.5);
    const m = (this.halfWidth = Math.ceil(BEST_HALF_WIDTH * Math.sqrt(bits)));
    // Along a line, ∫|f| ≤ √2 b^−Re s √(π / curvature) exp(slope² / (4 curvature)).
    const log2Lines = [c - m, c + m].map((b) => {
      const { slope, curvature } = envelope(heights, maxRe, b);
      const log2Gaussian = Math.log2((2 * Math.PI) / curvature) / 2 + (slope ** 2 / (4 * curvature)) * Math.LOG2E;
      return log2Gaussian + maxRe * Math.abs(Math.log2(b / c));
    });
    const q = (this.density = 4 * Math.ceil(((log2SumOf(log2Lines) + bits + 2) * Math.LN2) / (4 * Math.PI * m)));
    // Beyond y, the omitted nodes add up to at most √2 times the integral of the envelope, and that is below its value
    // at y once 2 · curvature · y − slope > 3.
    const { slope, curvature } = (this.envelope = envelope(heights, maxRe, c));
    this.last = Math.ceil(
      (q * (slope + Math.sqrt(slope ** 2 + 4 * curvature * (bits + 2) * Math.LN2))) / (2 * curvature),
    );
  }

  /** About log₂ of the j-th node's share of the sum. */
  log2Weight(j: number): number {
    const y = j / this.density;
    return Math.min(0, (this.envelope.slope - this.envelope.curvature * y) * y * Math.LOG2E);
  }
}

/** R(s) and R(1 − conj s), for a narrow ball with Im s > 100 · bits. They are the same on the critical line. */
export function riemannSiegelSums(s: ComplexBall): ComplexBall[] {
  const bits = Math.max(s.bits, 16);
  const guard = sizeGuard(s.top) + Math.ceil(Math.log2(bits)) + 8;
  const x = s.withBits(bits + guard);
  const orders = x.re.sub(0.5).isZero ? [x] : [x, x.conj().neg().add(1)];
  const rule = new Rule(x.im, 1 + 2 ** log2Above(x.re), bits);
  const integrals = trapezoidalRule(orders, rule, bits, guard);
  return orders.map((order, i) => {
    const log2Error = -bits - rangeOf(order.re)[0] * Math.log2(rule.centre);
    return weightedSum(order, rule).add(integrals[i]).withError(log2Error);
  });
}

function weightedSum(s: ComplexBall, { centre, halfWidth, density }: Rule): ComplexBall {
  const power = inversePower(s);
  let sum = powerSum(s, centre - halfWidth - 0.5);
  for (let k = centre - halfWidth + 0.5; k < centre + halfWidth; k++) {
    const growth = realExp(pi(s.bits).mul(density * (k - centre)));
    sum = sum.sub(power(ComplexBall.exact(k, s.bits)).div(growth.sub(1)));
  }
  return sum;
}

/** With x = c + v, sin πx = ± cos πv is the same at v and −v. */
function trapezoidalRule(orders: ComplexBall[], rule: Rule, bits: number, guard: number): ComplexBall[] {
  const { centre, density } = rule;
  let sums = orders.map(() => ComplexBall.exact(0, bits + guard));
  for (let j = rule.last; j >= 0; j--) {
    const needed = Math.max(Math.ceil(bits + rule.log2Weight(j)), 0) + guard;
    const y = Ball.exact(j, needed).div(density);
    const v = new ComplexBall(y, y);
    const secant = sinCosPi(v)[1].inv();
    for (const x of j === 0 ? [v.add(centre)] : [v.add(centre), v.neg().add(centre)]) {
      const [phase, logarithm] = [x.square().mul(pi(needed)).mulI(), ln(x)];
      sums = sums.map((sum, i) => sum.add(exp(phase.sub(logarithm.mul(orders[i].withBits(needed)))).mul(secant)));
    }
  }
  // dx = −(1 + i) / q, over 2i sin πc.
  const sign = Math.floor(centre) % 2 === 0 ? 1 : -1;
  return sums.map((sum) =>
    sum
      .mulI()
      .sub(sum)
      .div(2 * sign * density),
  );
}
