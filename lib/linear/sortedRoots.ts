// Roots and eigensystems as lists whose order does not depend on the precision, as the language needs them.
import { Ball } from '../ball/ball';
import { ComplexBall } from '../ball/complex';
import { exactValueOf } from '../ball/rational';
import { bitLength } from '../integer/bits';
import { Rational } from '../integer/rational';
import { type BallMatrix, isRealMatrix } from './ballMatrix';
import type { Part } from './computation';
import { eigenvaluesOnBalls } from './eigenvalues';
import { eigenvectors } from './eigenvectors';
import { TAKEN_TO_BE_ZERO } from './exactEigenvectors';
import type { ExactRoots } from './exactRoots';
import { Hessenberg } from './hessenberg';
import { areConjugates, inOrder, type Placed } from './order';
import type { Cluster } from './roots';
import { budget } from './work';

/** Records an assumption and returns true, if no higher precision will come. */
export type Assume = (assumption: string) => boolean;

const ONE_REAL_PART = 'the real parts of two roots cannot be told apart, and are taken to be equal';
const ONE_VALUE = 'some eigenvalues cannot be told apart, and are taken to be equal';
/** A ball that is this much finer than the possible fractions holds one by chance only rarely. */
const CHANCE_BITS = 16;

/** A part that is proved to be rational is exact, or has that value as its source. */
export function sortedExactRoots(roots: ExactRoots, bits: number, isReal: boolean, assume: Assume): Placed[] {
  const clusters = roots.enclose(bits).map((z, index) => {
    const sharpened = (part: Part): Ball => {
      const [x, bottom] = [z[part], roots.denominatorOf(index)];
      if (x.isExact || (x.sign !== 0 && x.radiusTop + bitLength(bottom) > -CHANCE_BITS)) return x;
      const multiple = x.mul(Ball.exact(bottom, bits));
      const top = x.sign === 0 ? 0n : multiple.toNearest();
      const value = new Rational(top, bottom);
      const isEqual = multiple.sub(Ball.exact(top, bits)).sign === 0 && roots.equals(value, part, index);
      return isEqual ? Ball.fromRational(value.reduced(), bits) : x;
    };
    const im = sharpened('im');
    return { box: new ComplexBall(sharpened('re'), im), count: roots.factors[index].multiplicity };
  });
  return sorted(clusters, (run) => isReal && areConjugates(run), assume);
}

export function sortedRoots(clusters: Cluster[], isReal: boolean, assume: Assume): Placed[] {
  return sorted(clusters, (run) => isReal && areConjugates(run) && run.every(({ count }) => count === 1), assume);
}

function sorted(clusters: Cluster[], isPair: (run: Cluster[]) => boolean, assume: Assume): Placed[] {
  if (!clusters.every(({ box }) => box.isKnown)) return [];
  return inOrder(clusters, (indices) => {
    const run = indices.map((index) => clusters[index]);
    const [first, ...others] = run.map(({ box }) => exactValueOf(box.re));
    const areEqual = first !== undefined && others.every((x) => x?.equals(first));
    return areEqual || isPair(run) || (run.every(isTight) && assume(ONE_REAL_PART));
  });
}

/** A cluster of m roots is known to about an m-th of the bits. */
function isTight({ box, count }: Cluster): boolean {
  return box.radiusTop < -box.bits / (4 * count);
}

export function eachRoot(roots: Cluster[]): ComplexBall[] {
  return roots.flatMap(({ box, count }) => Array<ComplexBall>(count).fill(box));
}

/** Each value with the entries of its vector after it; none, if the precision is too low. */
export function eigenpairsOnBalls(matrix: (bits: number) => BallMatrix, bits: number, assume: Assume): ComplexBall[][] {
  const check = budget();
  let working = bits;
  for (;;) {
    const a = matrix(working);
    const form = new Hessenberg(a);
    const values = sortedRoots(eigenvaluesOnBalls(form, false) ?? [], isRealMatrix(a), assume);
    const isOpen = (root: Placed): boolean =>
      root.index === undefined || (root.count > 1 && !(isTight(root) && assume(ONE_VALUE)));
    if (values.some(isOpen)) return [];
    // Values are taken as equal only if they agree to a quarter of the bits, however many they are.
    const needed = Math.ceil((bits * Math.max(...values.map(({ count }) => count))) / 4);
    if (working < needed) {
      working = needed;
      continue;
    }
    const pairs: ComplexBall[][] = [];
    for (const { box: value, count } of values) {
      check();
      const tolerance = count > 1 ? value.radiusTop / 2 : -bits / 4;
      const isZero = (z: ComplexBall): boolean => z.top < tolerance && assume(TAKEN_TO_BE_ZERO);
      const basis = eigenvectors(a, form, { value, least: 1, isZero });
      if (!basis || basis.length > count) return [];
      pairs.push(...basis.map((vector) => [value, ...vector]));
    }
    return pairs;
  }
}
