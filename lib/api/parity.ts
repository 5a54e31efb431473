/** (−1)ⁿ for an integer n. */
export function parity(n: number): number {
  return n % 2 === 0 ? 1 : -1;
}
