// The power series of an integral in its limits, and of a finite sum or product in what it captured.
import { ComplexBall } from '../../ball/complex';
import { workLimit } from '../../integer/refusal';
import { foldTree } from '../../integer/tree';
import { PowerSeries } from '../../taylor/series';
import type { Method } from './binder';

/** Each term keeps its coefficients. A longer sum takes them from its values on a circle. */
const MAX_TERMS = 2000;
/** For the coefficients of all terms, each of which keeps several series. A budget of minutes would not bound them. */
const MAX_BYTES = 3e8;
const BALL_BYTES = 256;

/** By the fundamental theorem, along the real axis. */
export const integralSeries: Method['series'] = (run, limits, captured, { solve }) => {
  if (captured.some((x) => x.degree > 0) || limits.some((end) => end && !end.isReal)) return undefined;
  const isMoving = (end: PowerSeries | undefined): end is PowerSeries => end !== undefined && end.degree > 0;
  const centres = limits.map((end) => (isMoving(end) && !end.value.re.source ? end.value.midpoint() : end?.value));
  const [value] = solve([...centres.map((x) => x ?? ComplexBall.exact(0, 0)), ...captured.map((x) => x.value)]);
  if (!value) return undefined;
  return limits.reduce((total: PowerSeries, end, i) => {
    if (!isMoving(end)) return total;
    const integrand = run(end);
    const beyondCentre = end.chain(integrand.value.mul(end.value.sub(centres[i] as ComplexBall)), integrand);
    return (i === 0 ? total.sub(beyondCentre) : total.add(beyondCentre)).whereAnalytic(integrand);
  }, PowerSeries.constant(value));
};

export function sumSeries(isProduct: boolean): Method['series'] {
  return (run, [from, to]) => {
    if (!from || !to || [from, to].some(({ degree, value }) => degree > 0 || !value.isInteger)) return undefined;
    const count = to.value.sub(from.value).re.approximate() + 1;
    if (!(count >= 1 && count <= MAX_TERMS && from.value.top < 50)) return undefined;
    const term = (k: number): PowerSeries => run(PowerSeries.constant(from.value.add(k)));
    const total = foldTree(0, count, term, (a, b) => (isProduct ? a.mul(b) : a.add(b)));
    if (count === 1) return total;
    let bytes = 0;
    return total.map((coefficient) => {
      bytes += count * (BALL_BYTES + coefficient.bits / 8);
      if (bytes <= MAX_BYTES) return coefficient;
      throw workLimit('the series of its terms need too much memory; take fewer terms or digits, or a lower degree');
    });
  };
}
