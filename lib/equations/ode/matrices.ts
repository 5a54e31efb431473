// Small square matrices of doubles. The caller bounds the rounding errors.
import { charge } from '../../integer/meter';

export type Matrix = readonly (readonly number[])[];

/** The units of work of one product and sum. */
const FLOP = 0.002;

export function zeroMatrix(n: number): number[][] {
  const rows: number[][] = [];
  for (let i = 0; i < n; i++) rows.push(new Array<number>(n).fill(0));
  return rows;
}

/** Adds factor · a · b to `sum`. The Jacobian of a large system is mostly zeros, which cost nothing in `a`. */
export function addProduct(sum: number[][], a: Matrix, b: Matrix, factor = 1): void {
  const n = a.length;
  let count = n;
  for (let i = 0; i < n; i++) {
    for (let k = 0; k < n; k++) {
      if (a[i][k] === 0) continue;
      const [entry, from, to] = [a[i][k] * factor, b[k], sum[i]];
      for (let j = 0; j < n; j++) to[j] += entry * from[j];
      count++;
    }
  }
  charge(FLOP * n * count);
}

export function product(a: Matrix, b: Matrix): Matrix {
  const sum = zeroMatrix(a.length);
  addProduct(sum, a, b);
  return sum;
}

/** |a| · v */
export function absoluteImage(a: Matrix, v: readonly number[]): number[] {
  charge(0.05 + FLOP * v.length ** 2);
  return a.map((row) => {
    let sum = 0;
    for (let j = 0; j < v.length; j++) sum += Math.abs(row[j]) * v[j];
    return sum;
  });
}

export function plus(u: readonly number[], v: readonly number[], factor = 1): number[] {
  return u.map((x, i) => x + factor * v[i]);
}

export function largestRatio(u: readonly number[], v: readonly number[]): number {
  return u.reduce((most, x, i) => Math.max(most, x / v[i]), 0);
}
