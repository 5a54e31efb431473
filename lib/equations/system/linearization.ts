// Newton's step at one point, and Krawczyk's test that it lands beside a solution.
//
// Each unknown is measured in its own unit, a power of two. D holds the difference quotients over a step δ, and C is
// close to its inverse. Let |F[i]| ≤ M[i] where all unknowns are within R of x. By Cauchy's estimate, for ε, δ ≤ R/2 and
// |w| ≤ ε, F[i](x + w) differs from F[i](x) + (D w)[i] by at most 2 M[i] (ε² + nδε) / R². So G(w) = w − C F(x + w) lies
// within |I − C D| ε + |C| M · 2 (ε² + nδε) / R² of the step −C F(x). If that keeps it within ε, then G has a fixed point
// (Brouwer). C is regular because |I − C D| < 1, so that is a solution.
import { log2Above, log2SumOf } from '../../ball/bounds';
import { ComplexBall } from '../../ball/complex';
import { dot } from '../../ball/dot';
import { powerOfTwo } from '../../calculus/function';
import { type BallMatrix, product } from '../../linear/ballMatrix';
import { solutionOnBalls } from '../../linear/elimination';
import { toRows, transpose } from '../../linear/gaussian';
import type { System } from './system';

export interface Sample {
  /** Exact. */
  readonly x: ComplexBall[];
  readonly values: ComplexBall[];
}

/** Nothing where F has no value, or none that is real although it must be. */
export function sampleAt(system: System, point: ComplexBall[], bits: number, isReal: boolean): Sample | undefined {
  const x = point.map((z) => z.withBits(bits));
  const values = system.at(x);
  return values.every((z) => z.top < Infinity && (z.isReal || !isReal)) ? { x, values } : undefined;
}

/** Rows are scaled alike first, so that pivots do not depend on the units of the equations. */
function approximateInverse(matrix: BallMatrix, bits: number): BallMatrix | undefined {
  const n = matrix.length;
  // Elimination on balls overstates its errors by some bits for each row.
  const [zero, one] = [0, 1].map((x) => ComplexBall.exact(x, bits + 3 * n));
  const augmented = matrix.map((row, i) => {
    const top = Math.max(...row.map((z) => z.top));
    const entries = [...row.map((z) => z.midpoint().withBits(one.bits)), ...row.map((_, j) => (i === j ? one : zero))];
    return top === -Infinity ? entries : entries.map((z) => z.scale(-top));
  });
  const entries = solutionOnBalls(augmented)?.map((z) => z.midpoint().withBits(bits));
  return entries && toRows(entries, n);
}

export class Linearization {
  /** In the units of the unknowns. */
  readonly step: ComplexBall[];

  private constructor(
    private readonly sample: Sample,
    /** log₂ of the units. */
    private readonly scales: readonly number[],
    private readonly log2Delta: number,
    private readonly inverse: BallMatrix,
    /** log₂ of bounds on the row sums of |I − C D|. */
    private readonly log2Residuals: number[],
  ) {
    this.step = this.stepFrom(sample);
  }

  /** Nothing if the difference quotients cannot be told from a singular matrix at the precision of the sample. */
  static at(
    system: System,
    sample: Sample,
    scales: readonly number[],
    log2Delta: number,
    isReal: boolean,
  ): Linearization | undefined {
    const { x, values } = sample;
    const { bits } = x[0];
    const columns: BallMatrix = [];
    for (const [j, scale] of scales.entries()) {
      const quotients = (side: number): ComplexBall[] | undefined => {
        const moved = x.map((z, k) => (k === j ? z.add(powerOfTwo(scale + log2Delta, bits).mul(side)) : z));
        const beside = sampleAt(system, moved, bits, isReal);
        return beside?.values.map((z, i) => (side > 0 ? z.sub(values[i]) : values[i].sub(z)).scale(-log2Delta));
      };
      const column = quotients(1) ?? quotients(-1);
      if (!column) return undefined;
      columns.push(column);
    }
    const matrix = transpose(columns);
    const inverse = approximateInverse(matrix, bits);
    if (!inverse) return undefined;
    const residuals = product(inverse, matrix).map((row, i) =>
      log2SumOf(row.map((z, j) => log2Above(i === j ? z.sub(1) : z))),
    );
    return residuals.every((x) => x < -4)
      ? new Linearization(sample, scales, log2Delta, inverse, residuals)
      : undefined;
  }

  /** The step that this matrix gives from any point. */
  stepFrom({ values }: Sample): ComplexBall[] {
    return this.inverse.map((row) => dot(row, values).neg());
  }

  /** The point after 2^log2Share of the step. */
  pointAfter(log2Share: number): ComplexBall[] {
    return this.sample.x.map((z, j) => z.add(this.step[j].scale(this.scales[j] + log2Share)));
  }

  /** Encloses a solution, if F is analytic within R = 2^log2Reach and the test holds. */
  solution(system: System, log2Reach: number, boundBits: number, isReal: boolean): ComplexBall[] | undefined {
    const { sample, scales, log2Delta } = this;
    const log2Radius = Math.max(...this.step.map(log2Above)) + 1;
    if (Math.max(log2Radius, log2Delta) > log2Reach - 1) return undefined;
    const boxes = (onReals: boolean): ComplexBall[] =>
      sample.x.map((z, j) => z.withBits(boundBits).withError(scales[j] + log2Reach, onReals));
    const bounds = system.around(boxes(false), isReal ? boxes(true) : undefined).map(log2Above);
    if (!bounds.every((x) => x < Infinity)) return undefined;
    const curvature = 1 + log2Radius + log2SumOf([log2Radius, Math.log2(scales.length) + log2Delta]) - 2 * log2Reach;
    const errors = this.inverse.map((row, k) =>
      log2SumOf([this.log2Residuals[k] + log2Radius, ...row.map((z, i) => log2Above(z) + bounds[i] + curvature)]),
    );
    if (!errors.every((x) => x <= log2Radius - 1)) return undefined;
    return this.pointAfter(0).map((z, j) => z.withError(errors[j] + scales[j], isReal));
  }
}
