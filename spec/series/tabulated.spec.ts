import fc from 'fast-check';
import { Ball } from '../../lib/ball/ball';
import { ComplexBall } from '../../lib/ball/complex';
import { hypergeometric } from '../../lib/series/hypergeometric';
import { TabulatedSeries } from '../../lib/series/tabulated';
import { ballWithPoint, overlap } from '../support/balls';
import { check } from '../support/random';

const mids = fc
  .tuple(
    fc.noBias(fc.bigInt(-(1n << 100n), 1n << 100n)),
    fc.integer({ min: 0, max: 90 }),
    fc.integer({ min: -12, max: 7 }),
  )
  .map(([mid, cut, top]): [bigint, number] => [mid >> BigInt(cut), top + cut - 100]);

test.each([
  { uppers: [1, 1], lowers: [2, 2] },
  { uppers: [0.25], lowers: [0.5, 1.25] },
])('the table for $uppers over $lowers encloses what the general summer finds', ({ uppers, lowers }) => {
  const series = new TabulatedSeries(uppers, lowers);
  const lift = (x: number) => ComplexBall.exact(x, 500);
  check(
    fc.property(ballWithPoint(mids), fc.integer({ min: 2, max: 150 }), (t, bits) => {
      const rough = series.at(new ComplexBall(t.ball(bits)));
      const fine = hypergeometric(uppers.map(lift), lowers.map(lift), new ComplexBall(Ball.fromRational(t.point, 500)));
      expect(overlap(rough.re, fine.re)).toBe(true);
      if (t.ball(bits).isExact && t.point.sign > 0) expect(rough.radiusTop).toBeLessThan(fine.top - bits + 12);
    }),
  );
});

test('a sum may have more terms than the general summer allows', () => {
  const sum = new TabulatedSeries([], []).at(ComplexBall.exact(250_000, 100));
  // e^250000, from mpmath 1.3.
  expect(sum.re.scale(-360_673).approximate()).toBeCloseTo(1.693751519632407, 14);
});

test('off the table, the ball is that of the general summer, tail and all', () => {
  const lift = (x: number) => ComplexBall.exact(x, 40);
  const z = new ComplexBall(Ball.exact(3, 40), Ball.exact(0.5, 40));
  expect(new TabulatedSeries([1], [1.5]).at(z)).toEqual(hypergeometric([lift(1)], [lift(1.5)], z));
});
