// Where to cut the Euler–Maclaurin formula, and what that leaves out. With x = a + N, Re x > 0 and M corrections,
//
//   |R| ≤ 4 |(s)₂ₘ| / (2π)²ᴹ · ∫ |(x + t)^(−s−2M)| dt  ≤  4 |(s)₂ₘ| / (2π)²ᴹ · K · |x|^(1−p) · π/2   if p = Re s + 2M ≥ 2,
//
// by DLMF 2.10.1 and 24.8.1, and because |x + t|² ≥ |x|² + t². K = exp max(0, Im s · arg x) bounds the rest of the power.
import { MAX_BERNOULLI_INDEX } from '../../../constants/bernoulli';
import { log2Above, log2Below } from '../../ball/bounds';
import type { ComplexBall } from '../../ball/complex';

const LOG2_TWO_PI = 2.651496129472318;
/** A bound computed in doubles is moved outwards by this share of its parts. */
const MARGIN = 2 ** -36;
/** Around this many corrections, computing the Bernoulli numbers costs as much as using them. */
const COLD_CORRECTIONS = 1000;

export interface Plan {
  /** N, the terms that are summed directly. */
  readonly terms: number;
  /** M. With none, the whole tail from x^−s on is negligible. */
  readonly corrections: number;
  readonly log2Remainder: number;
}

interface Budget {
  /** The cost of a direct term, in corrections. */
  readonly termCost: number;
  readonly maxTerms: number;
}

/** A box of doubles that holds a ball. */
class Box {
  readonly re: number;
  readonly im: number;
  readonly reError: number;
  readonly imError: number;

  constructor(z: ComplexBall) {
    [this.re, this.im] = [z.re.approximate(), z.im.approximate()];
    this.reError = Math.abs(this.re) * 2 ** -48 + 2 ** Math.max(z.re.radiusTop, -1000);
    this.imError = Math.abs(this.im) * 2 ** -48 + 2 ** Math.max(z.im.radiusTop, -1000);
  }
}

export class Planner {
  private readonly s: Box;
  /** Upper bounds on log₂ |(s)₂ₘ| / (2π)²ᵐ. */
  private readonly rising = [0];

  constructor(
    s: ComplexBall,
    private readonly a: ComplexBall,
  ) {
    this.s = new Box(s);
  }

  /** The cheapest plan whose remainder is below 2^log2Error, if there is one within the budget. */
  choose(log2Error: number, { termCost, maxTerms }: Budget): Plan | undefined {
    const cost = ({ terms, corrections }: Plan): number =>
      terms * termCost + corrections * (1 + (corrections / COLD_CORRECTIONS) ** 2);
    const first = Math.max(0, Math.ceil(1 - this.a.re.approximate()));
    let best: Plan | undefined;
    for (let more = 0; first + more <= maxTerms; more += 1 + (more >> 3)) {
      const plan = this.withTerms(first + more, log2Error);
      if (best && (!plan || cost(plan) > cost(best))) break;
      best = plan;
    }
    return best;
  }

  log2Rising(m: number): number {
    const { re, im, reError, imError } = this.s;
    const log2At = (k: number): number => Math.log2(Math.hypot(Math.abs(re + k) + reError, Math.abs(im) + imError));
    for (let i = this.rising.length; i <= m; i++) {
      this.rising.push(this.rising[i - 1] + log2At(2 * i - 2) + log2At(2 * i - 1) - 2 * LOG2_TWO_PI);
    }
    return this.rising[m];
  }

  private withTerms(terms: number, log2Error: number): Plan | undefined {
    const [log2X, log2Power] = this.boundsAt(terms);
    const leastRe = this.s.re - this.s.reError;
    if (!(log2Power < Infinity)) return undefined;
    // The tail itself is at most its first term plus the same integral.
    const log2Tail = log2Power + Math.max(log2X, 0) + 2;
    if (leastRe >= 2 && log2Tail <= log2Error) return { terms, corrections: 0, log2Remainder: log2Tail };

    // Below 0 the factors of (s)₂ₘ shrink, so rising terms are not yet the end.
    for (let m = Math.max(1, Math.ceil(1 - leastRe / 2)), last = Infinity; 2 * m <= MAX_BERNOULLI_INDEX; m++) {
      const log2Remainder = 3 + this.log2Rising(m) + log2Power + (1 - 2 * m) * log2X;
      if (log2Remainder <= log2Error) return { terms, corrections: m, log2Remainder };
      if (!(log2Remainder < last)) break;
      last = log2Remainder;
    }
    return undefined;
  }

  /** A lower bound L on log₂|x|, and an upper bound on log₂ K − L · Re s; the bound falls with |x| since p > 1. */
  private boundsAt(terms: number): [log2X: number, log2Power: number] {
    const x = this.a.add(terms);
    const log2X = log2Below(x);
    if (x.re.sign <= 0) return [log2X, Infinity];
    const { re, im, reError, imError } = this.s;
    const log2Power = -re * log2X + reError * Math.abs(log2X);
    const mayGrow = x.im.sign === 0 || im * x.im.sign > -imError;
    const angle = mayGrow ? Math.atan(2 ** (log2Above(x.im) - log2Below(x.re))) : 0;
    const log2K = (Math.abs(im) + imError) * angle * Math.LOG2E;
    return [log2X, log2Power + log2K + (Math.abs(log2Power) + log2K) * MARGIN];
  }
}
