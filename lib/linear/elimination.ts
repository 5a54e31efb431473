// Determinants and linear systems, by Gaussian elimination on balls or exactly.
import { ComplexBall } from '../ball/complex';
import { dot } from '../ball/dot';
import { integerPower } from '../elementary/power';
import { big } from '../integer/bits';
import { Refusal } from '../integer/refusal';
import { type BallMatrix, bitsOf, isRealMatrix, log2Norm, pivotOf, toBalls } from './ballMatrix';
import type { Computation } from './computation';
import { cramer, eliminationWork, exactDeterminant, multiply } from './exactMatrix';
import { adjoint, areReal, exactQuotient, isZero, type Matrix, plus, real, times, toBall, toRows } from './gaussian';
import { ballWork, checkWork } from './work';

/** Radii grow faster than the true errors: by up to this many bits a row, on random matrices. */
export const LOST_BITS_PER_ROW = 2;

/** det(a / bottom). */
export function determinantOf(a: Matrix, bottom: bigint): Computation {
  const n = a.length;
  return {
    ...workOf(a),
    enclose(bits) {
      const value = determinantOnBalls(toBalls(a, bits + LOST_BITS_PER_ROW * n));
      if (value.mayBeZero) return mayBeSingular(a) ? 'exact' : undefined;
      return [value.div(integerPower(toBall(real(bottom), value.bits), n))];
    },
    exact: () => [exactQuotient(exactDeterminant(a), real(bottom ** big(n)))],
  };
}

/** The X that minimises ‖aX − b‖, times top / bottom, row by row. */
export function solutionOf(a: Matrix, b: Matrix, top: bigint, bottom: bigint): Computation {
  const n = a[0].length;
  const isTall = a.length > n;
  // The normal equations square the condition number, but formed exactly they lose nothing.
  const given = a.map((row, i) => row.concat(b[i]));
  const augmented = isTall ? multiply(adjoint(a), given) : given;
  const square = augmented.map((row) => row.slice(0, n));
  return {
    ...workOf(augmented),
    enclose(bits) {
      const solution = solutionOnBalls(toBalls(augmented, bits + LOST_BITS_PER_ROW * n));
      if (!solution) return mayBeSingular(square) ? 'exact' : undefined;
      const factor = toBall(real(top), bits).div(toBall(real(bottom), bits));
      return solution.map((x) => x.mul(factor));
    },
    confirms(guess) {
      // The solution is unique, since the elimination found its pivots.
      const common = guess.flatMap((z) => [z.re.bottom, z.im.bottom]).reduce((x, y) => (x > y ? x : y));
      const x = guess.map(({ re, im }) => ({ re: re.top * (common / re.bottom), im: im.top * (common / im.bottom) }));
      return multiply(square, toRows(x, b[0].length)).every((row, i) =>
        row.every((sum, j) => isZero(plus(times(sum, bottom), times(augmented[i][n + j], -top * common)))),
      );
    },
    exact() {
      if (mayBeSingular(square) && isZero(exactDeterminant(square))) throw singular(isTall);
      const [determinant, ...minors] = cramer(augmented);
      const divisor = times(determinant, bottom);
      return minors.map((minor) => exactQuotient(times(minor, top), divisor));
    },
  };
}

function singular(isTall: boolean): Refusal {
  const fault = isTall ? 'the least-squares solution is not unique' : 'the matrix is singular';
  return new Refusal('domain', `${fault}: a column is a combination of the others; remove or change it`);
}

/** A determinant that is not zero modulo one prime is not zero. */
function mayBeSingular(a: Matrix): boolean {
  return isZero(exactDeterminant(a, 0));
}

function workOf(rows: Matrix): Pick<Computation, 'encloseWork' | 'exactWork'> {
  const [n, width] = [rows.length, rows[0].length];
  const isReal = rows.every(areReal);
  return {
    encloseWork: (bits) => ballEliminationWork(n, width, bits + LOST_BITS_PER_ROW * n, isReal),
    exactWork: eliminationWork(rows),
  };
}

/** Where no pivot is left, Hadamard's inequality bounds the rest. So any box has an enclosure. */
export function determinantOnBalls(a: BallMatrix): ComplexBall {
  const { upper, rest, sign } = triangulate(a);
  const pivots = upper.reduce((all, row, k) => all.mul(row[k]), ComplexBall.exact(sign, bitsOf(a)));
  if (rest.length === 0) return pivots;
  const norms = rest.map((_, j) => log2Norm([rest.map((row) => row.at(upper.length + j))]));
  if (norms.includes(Infinity)) return ComplexBall.unknown(pivots.bits);
  const bound = norms.reduce((sum, norm) => sum + norm);
  return pivots.mul(ComplexBall.exact(0, pivots.bits).withError(bound, isRealMatrix(a)));
}

/** A⁻¹B row by row, from the rows of [A B]; nothing if A may be singular. */
export function solutionOnBalls(augmented: BallMatrix): ComplexBall[] | undefined {
  const { upper, rest } = triangulate(augmented);
  if (rest.length > 0) return undefined;
  const n = upper.length;
  const solved: BallMatrix = [];
  for (let k = n - 1; k >= 0; k--) {
    const sum = new Combination(upper[k].slice(n));
    for (let i = k + 1; i < n; i++) sum.add(upper[k][i].neg(), solved[i]);
    solved[k] = sum.entriesFrom(0).map((z) => z.div(upper[k][k]));
  }
  return solved.flat();
}

/** A row plus multiples of others. An entry is worked out when it is needed, as one dot product (Crout's order). */
class Combination {
  private readonly factors = [ComplexBall.exact(1, 0)];
  private readonly rows: BallMatrix;

  constructor(row: ComplexBall[]) {
    this.rows = [row];
  }

  add(factor: ComplexBall, row: ComplexBall[]): void {
    if (factor.isZero) return;
    this.factors.push(factor);
    this.rows.push(row);
  }

  at(column: number): ComplexBall {
    const entries = this.rows.map((row) => row[column]);
    return entries.length === 1 ? entries[0] : dot(this.factors, entries);
  }

  /** Those before `first` stay as they were. */
  entriesFrom(first: number): ComplexBall[] {
    return this.rows[0].map((entry, column) => (column < first ? entry : this.at(column)));
  }
}

/**
 * Partial pivoting, for as long as a pivot is apart from zero. It gives the pivot rows, which count from the diagonal on,
 * the other rows, and the sign of the permutation.
 */
function triangulate(a: BallMatrix): { upper: BallMatrix; rest: Combination[]; sign: number } {
  checkWork(ballEliminationWork(a.length, a[0].length, bitsOf(a), isRealMatrix(a)));
  const upper: BallMatrix = [];
  const rest = a.map((row) => new Combination(row));
  let sign = 1;
  for (let k = 0; k < a.length; k++) {
    const column = rest.map((row) => row.at(k));
    const at = pivotOf(column);
    if (at < 0) break;
    if (at % 2 === 1) sign = -sign;
    const [pivot] = column.splice(at, 1);
    const [chosen] = rest.splice(at, 1);
    upper.push(chosen.entriesFrom(k));
    rest.forEach((row, i) => row.add(column[i].div(pivot).neg(), upper[k]));
  }
  return { upper, rest, sign };
}

function ballEliminationWork(n: number, width: number, bits: number, isReal: boolean): number {
  return n * n * (width - (2 * n) / 3 + 2) * ballWork(bits, isReal);
}
