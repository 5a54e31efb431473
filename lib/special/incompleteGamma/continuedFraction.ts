// Legendre's continued fraction (DLMF 8.9.2, contracted) with its exact remainder. It serves where the order and the
// argument are both large, so that the expansion diverges too soon and the series cancels.
//
// Let ν = 1 − a and Jₖ = (ν)ₖ ∫ e^(−zt) (t / (1 + t))ᵏ (1 + t)^−ν dt over t > 0. Then J₀ = z⁻ᵃ eᶻ Γ(a, z), and by parts
// J₁ = (z + ν) J₀ − 1 and Jₖ₊₁ = (z + ν + 2k) Jₖ − k (ν + k − 1) Jₖ₋₁. So J₀ = (Pₙ + Jₙ) / Qₙ for the convergent Pₙ/Qₙ.
import { log2Above, log2Below } from '../../ball/bounds';
import { ComplexBall } from '../../ball/complex';
import { checkWork } from '../../series/terms';

/** With more steps than this share of the decay rate, the series is cheaper; much sooner so for a short order. */
const STEPS_PER_RATE = { short: 1 / 4, long: 1 };
/** The recurrence subtracts where its radii add, and turns rectangles; that costs less than this at each step. */
const BITS_LOST_PER_STEP = 2;

/** J₀, or nothing if the fraction converges too slowly. */
export function byContinuedFraction(a: ComplexBall, z: ComplexBall): ComplexBall | undefined {
  const plan = countSteps(a, z);
  if (!plan) return undefined;
  const bits = z.bits + BITS_LOST_PER_STEP * plan.steps;
  checkWork(plan.steps, bits, 'full');
  const order = a.withBits(bits).neg().add(1);
  const base = z.withBits(bits).add(order);
  let [top, bottom] = [ComplexBall.exact(0, bits), ComplexBall.exact(1, bits)];
  for (let k = plan.steps - 1; k >= 0; k--) {
    const partialTop = order.add(k).mul(k + 1);
    [top, bottom] = [
      bottom,
      base
        .add(2 * k)
        .mul(bottom)
        .sub(partialTop.mul(top)),
    ];
  }
  return top
    .withError(plan.log2Remainder, a.isReal && z.isReal)
    .div(bottom)
    .withBits(z.bits);
}

/** The first n at which a bound on |Jₙ| is small beside Pₙ, which is taken to be about (z + ν + 1)ₙ₋₁. */
function countSteps(a: ComplexBall, z: ComplexBall): { steps: number; log2Remainder: number } | undefined {
  const log2Rate = log2DecayRate(a, z);
  const most = Math.min(STEPS_PER_RATE[a.isReal && a.re.fraction() ? 'short' : 'long'] * 2 ** log2Rate, z.bits + 16);
  if (most < 1) return undefined;
  const log2Order = log2Above(a.sub(1));
  const log2Base = Math.max(log2Below(z.sub(a)), log2Rate);
  let [log2Remainder, log2Top] = [-log2Rate, -log2Base];
  for (let steps = 1; steps <= most; steps++) {
    log2Remainder += log2Plus(log2Order, steps - 1) + Math.log2(steps) - log2Rate;
    log2Top += log2Base;
    // One more bit covers the rounding of the logarithms.
    if (log2Remainder < log2Top - z.bits) return { steps, log2Remainder: log2Remainder + 1 };
  }
  return undefined;
}

/**
 * log₂ of an r with |Jₙ| ≤ |(ν)ₙ| n! / rⁿ⁺¹. For Re z ≥ 0, putting t = eᵘ − 1 gives r = Re(z − a). For Re a < 1, turning
 * the path on to the imaginary axis gives r = |Im z| − |Im a|.
 */
function log2DecayRate(a: ComplexBall, z: ComplexBall): number {
  const rates = [
    ...(z.re.sign > 0 || z.re.isZero ? [z.re.sub(a.re)] : []),
    ...(a.re.sub(1).sign < 0 && z.im.sign !== 0 && (a.isReal || a.im.sign !== 0) ? [z.im.abs().sub(a.im.abs())] : []),
  ];
  return Math.max(...rates.map((rate) => (rate.sign > 0 ? log2Below(rate) : -Infinity)));
}

/** log₂(2^log2 + k) */
function log2Plus(log2: number, k: number): number {
  return log2 > 100 || k === 0 ? log2 : Math.log2(2 ** log2 + k);
}
