// The series pFq, wherever it converges or ends, and beyond that where it is a power or Gauss's function.
import { log2Above } from '../../ball/bounds';
import { ComplexBall } from '../../ball/complex';
import { exactValueOf } from '../../ball/rational';
import { exp } from '../../elementary/exp';
import { pow } from '../../elementary/power';
import { Exact } from '../../integer/exact';
import { Rational } from '../../integer/rational';
import { Refusal } from '../../integer/refusal';
import { isGammaPole, mayBeGammaPole, sharpSum } from '../gamma/arguments';
import { sumAtOne } from './atOne';
import { continuationCost, continued } from './continuation';
import { guardedSum, mayHavePole, outlookOf } from './guardedSum';
import { hypergeometric0F1 } from './hypergeometric0F1';
import { hypergeometric1F1 } from './hypergeometric1F1';
import { hypergeometric2F1 } from './hypergeometric2F1';
import { excessOf, inLowestTerms, isSelfConjugate, oneMinus } from './parameters';
import { isTooWideForSeries } from './precision';

export function hypergeometricPFQ(as: ComplexBall[], bs: ComplexBall[], z: ComplexBall): ComplexBall {
  const { bits } = z;
  const args = [...as, ...bs, z];
  if (args.some(isTooWideForSeries) || mayHavePole(as, bs, z)) return ComplexBall.unknown(bits);
  if (z.isZero) return ComplexBall.exact(1, bits);
  const [uppers, lowers] = inLowestTerms(as, bs);
  const [p, q] = [uppers.length, lowers.length];
  const ends = uppers.some(isGammaPole);
  if (q === 0 && p < 2) return p === 0 ? exp(z) : pow(oneMinus(z), uppers[0].neg());
  if (q === 1 && p === 0) return hypergeometric0F1(lowers[0], z);
  if (q === 1 && p === 1) return hypergeometric1F1(uppers[0], lowers[0], z);
  if (q === 1 && p === 2) return hypergeometric2F1(uppers[0], uppers[1], lowers[0], z);

  if (p > q && !ends && !converges(uppers, lowers, z)) return ComplexBall.unknown(bits);
  if (p > q && !ends && oneMinus(z).isZero) return sumAtOne(uppers, lowers, bits);
  const outlook = outlookOf(uppers, lowers, z);
  const isSlow = p > q && !ends && (log2Above(z) > -1e-9 || continuationCost(uppers, lowers, z) < outlook.cost);
  const value = isSlow ? continued(uppers, lowers, z) : guardedSum(uppers, lowers, z, outlook);
  return (z.isReal && isSelfConjugate(uppers) && isSelfConjugate(lowers) ? value.realPart() : value).withBits(bits);
}

/** For p > q and z ≠ 0, by DLMF 16.2(iii). False if the balls leave it open; a series that surely diverges is refused. */
function converges(uppers: ComplexBall[], lowers: ComplexBall[], z: ComplexBall): boolean {
  const diverges = (reason: string): false => {
    if (uppers.some(mayBeGammaPole) || z.mayBeZero) return false;
    throw new Refusal('domain', `the series diverges ${reason}`);
  };
  if (uppers.length > lowers.length + 1) return diverges('for p > q + 1; make an upper parameter 0, −1, … to end it');
  if (log2Above(z) < 0) return true;
  const [re, im] = [exactValueOf(z.re), exactValueOf(z.im)];
  const side = re && im ? new Exact(re, im).norm().sub(new Rational(1n)).sign : z.norm().sub(1).sign;
  if (side > 0) return diverges('for |x| > 1; use a smaller x');
  // A box that reaches the circle is taken at its points within it.
  if (side < 0 || !(re && im)) return true;
  const least = oneMinus(z).isZero ? 0 : -1;
  const { re: margin } = sharpSum(excessOf(uppers, lowers), ComplexBall.exact(-least, 0));
  if (margin.sign > 0 || (margin.sign === 0 && !margin.isZero)) return margin.sign > 0;
  return diverges(`here unless Re(Σb − Σa) > ${least}; use |x| < 1`);
}
