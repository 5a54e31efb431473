/**
 * Combines leaf(from) … leaf(to − 1) as a balanced tree, for from < to. Operands of equal length are what make fast
 * multiplication pay, and rounding errors pass through only log n steps.
 */
export function foldTree<T>(from: number, to: number, leaf: (k: number) => T, merge: (left: T, right: T) => T): T {
  if (to - from === 1) return leaf(from);
  const middle = Math.floor((from + to) / 2);
  return merge(foldTree(from, middle, leaf, merge), foldTree(middle, to, leaf, merge));
}
