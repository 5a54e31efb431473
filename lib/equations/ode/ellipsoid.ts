// The error of the state, as an ellipsoid. A linear map takes it to another ellipsoid, so it does not wrap as a box
// does, which grows by a factor at every turn.
import { twoTo } from '../../integer/double';
import { charge } from '../../integer/meter';
import { transpose } from '../../linear/gaussian';
import { ROUND_UP, TINY } from '../magnitudes';
import { absoluteImage, type Matrix, product } from './matrices';

/** The vectors (2^scales[i] · u[i]) with (a · u)² ≤ aᵀ shape a for every a. */
export class Ellipsoid {
  /** Upper bounds on log₂ of the half-sides of the box around it. */
  readonly log2Radii: number[];

  private constructor(
    private readonly shape: Matrix,
    private readonly scales: readonly number[],
    /** The number of boxes that have been added up in it. */
    readonly count: number,
  ) {
    this.log2Radii = scales.map((scale, i) => scale + Math.log2(shape[i][i]) / 2 + (1 + Math.abs(scale)) * 2 ** -40);
  }

  static point(dimension: number): Ellipsoid {
    const zeros = new Array<number>(dimension).fill(0);
    return new Ellipsoid(
      zeros.map(() => zeros),
      zeros,
      0,
    );
  }

  /** The image under a matrix that acts on the coordinates e[i] / 2^scales[i]. In those, this lies in the unit cube. */
  mapped(matrix: Matrix, scales: readonly number[]): Ellipsoid {
    const n = scales.length;
    const shape = this.shapeAt(scales);
    const image = product(product(matrix, shape), transpose(matrix));
    // Entry (i, j) is off by at most ε g[i] g[j], so the form is off by at most n ε Σ (a[i] g[i])².
    const g = absoluteImage(
      matrix,
      shape.map((row, i) => Math.sqrt(row[i])),
    );
    const epsilon = (2 * n + 8) * 2 ** -53;
    const entry = (i: number, j: number): number =>
      i === j ? image[i][i] + n * epsilon * g[i] * g[i] + TINY : image[Math.min(i, j)][Math.max(i, j)];
    return new Ellipsoid(
      image.map((row, i) => row.map((_, j) => entry(i, j))),
      scales,
      this.count,
    );
  }

  /**
   * The sum with a box. By Cauchy and Schwarz, (x + y)² ≤ (1 + 1/k) x² + (1 + k) y², and (a · z)² ≤ n Σ (a[i] z[i])².
   * With k the number of boxes so far, the sum of k boxes is overstated by only about √(kn).
   */
  plusBox(log2Sides: readonly number[], k = this.count): Ellipsoid {
    const n = log2Sides.length;
    const tops = log2Sides.map((side, i) => Math.ceil(Math.max(side, this.log2Radii[i])));
    const scales = tops.map((top) => (top === -Infinity ? 0 : top));
    charge(0.1 * n * n);
    const shape = this.shapeAt(scales).map((row, i) =>
      row.map((entry, j) => {
        const old = k === 0 ? 0 : entry * (1 + 1 / k);
        if (i !== j || tops[i] === -Infinity) return old;
        // The share of the old diagonal covers the roundings of the whole row.
        return old * (1 + n * 2 ** -50) + (1 + k) * n * (4 ** (log2Sides[i] - scales[i]) * ROUND_UP + TINY);
      }),
    );
    return new Ellipsoid(shape, scales, this.count + 1);
  }

  /** In coordinates in which it lies in the unit cube. What is dropped is far below the slack on the diagonal. */
  private shapeAt(scales: readonly number[]): Matrix {
    const factors = this.scales.map((scale, i) => {
      const isNegligible = this.log2Radii[i] - scales[i] < -500;
      return isNegligible ? 0 : twoTo(scale - scales[i]);
    });
    const diagonal = (i: number): number => (this.shape[i][i] === 0 ? 0 : TINY);
    return this.shape.map((row, i) =>
      row.map((entry, j) => entry * factors[i] * factors[j] + (i === j ? diagonal(i) : 0)),
    );
  }
}
