// The Bessel, incomplete gamma and exponential integrals on the boxes that the integrator asks about.
import * as fixscale from '../../lib';
import { definitionOf } from '../../lib/api/define';
import { ComplexBall } from '../../lib/ball/complex';
import { between, overlaps } from '../../lib/ball/interval';
import { ANALYTIC, CONTINUOUS, JUMP, POLE } from '../../lib/ball/regularity';
import { exactBall as ball } from '../support/balls';

const point = (x: number) => ball(48, x);
const box = (x: number, log2Radius = -4) => point(x).withError(log2Radius);
const interval = (from: number, to: number) => new ComplexBall(between(point(from).re, point(to).re));

test.each([
  ['besselJ', [point(2), box(0)], [CONTINUOUS, ANALYTIC]],
  ['besselJ', [box(2), box(-1)], [ANALYTIC, JUMP]],
  ['besselI', [point(0.5), interval(-1, 1)], [CONTINUOUS, CONTINUOUS]],
  ['besselI', [point(-0.5), box(0)], [POLE, POLE]],
  ['besselK', [point(1), interval(-2, -1)], [ANALYTIC, CONTINUOUS]],
  ['besselY', [box(1), box(1)], [ANALYTIC, ANALYTIC]],
  ['gammaUpper', [box(-1), box(1)], [ANALYTIC, ANALYTIC]],
  ['gammaLower', [box(-1), box(1)], POLE],
  ['gammaLowerRegularized', [point(-1), box(-1)], [ANALYTIC, ANALYTIC]],
  ['expIntegralE', [point(-1), box(-1)], ANALYTIC],
  ['expIntegralEi', [box(-1)], JUMP],
  ['logIntegral', [interval(0.25, 0.5)], CONTINUOUS],
  ['logIntegral', [interval(-0.25, 0.25)], JUMP],
  ['logIntegral', [box(1)], POLE],
])('%s reports its domain (%#)', (name, args, domain) => {
  expect(definitionOf(fixscale[name]).domain(...args)).toEqual(domain);
});

test.each([
  ['besselK', [2, 3], 0],
  ['besselY', [-1, 3], 0],
  ['besselJ', [-2, 1], 0],
  ['besselJ', [0, 25], 1],
  ['besselY', [3, 25], 0],
  ['besselK', [3000, 2000], 1],
  ['besselK', [1, 20], 1],
  ['airyAiPrime', [9], 0],
  ['gammaUpper', [0, 2], 0],
  ['gammaLowerRegularized', [-1, 2], 0],
  ['gammaUpperRegularized', [1e9, 1e9], 1],
  ['expIntegralE', [2, 23], 1],
  ['cosIntegral', [29], 0],
])('%s has a useful bound on a box around %p in argument %p', (name, centre, moving) => {
  const { enclose } = definitionOf(fixscale[name]);
  const bound = enclose(...centre.map((x, i) => (i === moving ? box(x) : point(x))));
  const corner = enclose(...centre.map((x, i) => (i === moving ? ball(60, x + 0.06, -0.06) : ball(60, x))));
  expect([overlaps(bound.re, corner.re), overlaps(bound.im, corner.im)]).toEqual([true, true]);
  expect(bound.top - corner.top).toBeLessThan(30);
});

test.each(['besselJ', 'besselY'])('%s does not magnify the radius of its argument', (name) => {
  const { enclose } = definitionOf(fixscale[name]);
  const [value, edge] = [point(520).withError(-36, true), point(520 + 0.99 * 2 ** -36)].map((x) =>
    enclose(point(500), x),
  );
  expect([overlaps(value.re, edge.re), value.isReal, value.radiusTop < -28]).toEqual([true, true, true]);
});

test('a distribution function of large order is bounded over a tenth of its standard deviation', () => {
  const { enclose } = definitionOf(fixscale.gammaUpperRegularized);
  const [bound, inside] = [box(1e9, 12), point(1e9 + 4000)].map((x) => enclose(point(1e9), x));
  expect([overlaps(bound.re, inside.re), bound.top < 10]).toEqual([true, true]);
});

test.each([
  ['expIntegralE', 1],
  ['gammaLowerRegularized', 0],
  ['besselK', 0],
])('%s is bounded beside and across the order %p', (name, order) => {
  const { enclose } = definitionOf(fixscale[name]);
  expect(enclose(interval(order, order + 2 ** -30), point(2)).radiusTop).toBeLessThan(-10);
  const [across, corner] = [box(order, 1), ball(48, order - 1.9, 1.9)].map((x) => enclose(x, point(2)));
  expect([across.isKnown, overlaps(across.re, corner.re), overlaps(across.im, corner.im)]).toEqual([true, true, true]);
});

test('Eₙ and li are bounded next to their branch point', () => {
  const from = (name: string, ...args: ComplexBall[]) => definitionOf(fixscale[name]).enclose(...args).re;
  expect(from('expIntegralE', point(3), interval(0, 2 ** -30)).sub(0.5).top).toBeLessThan(-27);
  expect(from('logIntegral', interval(0, 2 ** -30)).top).toBeLessThan(-30);
});

test('1/gamma stays bounded on a ball that ends at zero, also once it has a table', () => {
  const { enclose } = definitionOf(fixscale.gammaLowerRegularized);
  const radii = Array.from({ length: 100 }, () => enclose(interval(0, 2 ** -30), point(2)).radiusTop);
  expect(Math.max(...radii)).toBeLessThan(-10);
});
