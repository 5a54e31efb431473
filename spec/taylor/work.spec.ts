// Long series: what they cost, and that a budget ends them within one coefficient.
import { evaluate, toFixed, withPrecision } from '../../lib';
import { ComplexBall } from '../../lib/ball/complex';
import { Work } from '../../lib/calculus/work';
import { sumSeries } from '../../lib/expression/bind/seriesRules';
import { charge, workDone } from '../../lib/integer/meter';
import { unlessRefused } from '../../lib/integer/refusal';
import { seriesOnCircle } from '../../lib/taylor/circle';
import { PowerSeries, REAL } from '../../lib/taylor/series';

const exact = (x: number, bits = 128) => ComplexBall.exact(x, bits);
const t = PowerSeries.variable(exact(0));
const geometric = t.neg().add(1).inv();

test('a composition is right across its blocks', () => {
  // 1 / (1 − t / (1 − t)) = (1 − t) / (1 − 2t)
  const series = geometric.substitutedIn(geometric);
  for (let k = 1; k <= 50; k++) expect(series.at(k).re.approximate()).toBe(2 ** (k - 1));
});

test.each([15, 16, 17, 32, 33])('a polynomial of degree %d ends a composition', (n) => {
  // (1 + t + t²)ⁿ ends with n t²ⁿ⁻¹ + t²ⁿ.
  const series = t.square().add(t).substitutedIn(t.add(1).integerPower(n));
  expect([-1, 0, 1].map((k) => series.at(2 * n + k).re.approximate())).toEqual([n, 1, 0]);
});

test('a high derivative of a composition agrees with mpmath', () => {
  const text = 'derivative(gamma(2 + sin(x)), x, 1, 50) / 50! * 1e20';
  expect(withPrecision(20, () => toFixed(evaluate(text), 20))).toBe('40.81064997775657856730');
});

test('a composition takes far fewer than n³ / 6 products', () => {
  const [inner, outer] = [t.add(1).exp(), t.add(2).exp()];
  const before = workDone();
  inner.substitutedIn(outer).at(300);
  expect(workDone() - before).toBeLessThan((0.05 * 300 ** 3) / 6);
});

describe('a guard ends', () => {
  const bound = (z: ComplexBall) => exact(0, z.bits).withError(1);
  /** A charge stands for a dear function. */
  const dear = (z: ComplexBall) => (charge(1e5), z);

  test.each([
    ['a run of coefficients', () => new PowerSeries(() => dear(exact(1)), REAL).at(1000)],
    ['the values on a circle', () => seriesOnCircle({ bound, at: (z) => dear(dear(dear(z))) }, exact(0), REAL).at(1)],
    ['what takes refusals for poles', () => unlessRefused(() => new PowerSeries(() => dear(exact(1)), REAL).at(1000))],
  ])('%s', (_, compute) => {
    const before = workDone();
    expect(() => new Work(64, 0.001).guarding(compute)).toThrow(/work limit/);
    expect(workDone() - before).toBeLessThan(1e6);
    expect(t.exp().at(3).isKnown).toBe(true);
  });
});

test('the series of a long sum is refused before it fills the memory', () => {
  // The precision is only nominal, as these coefficients are short and exact.
  const term = () => new PowerSeries(() => exact(1, 100_000), REAL);
  const ends = [1, 2000].map((x) => PowerSeries.constant(exact(x)));
  const series = sumSeries(false)?.(term, ends, [], { solve: () => [], inner: () => [] });
  expect(series?.at(2).re.approximate()).toBe(2000);
  expect(() => series?.at(20)).toThrow(/too much memory/);
});
