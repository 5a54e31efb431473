import { Ball } from '../../lib/ball/ball';
import { ComplexBall } from '../../lib/ball/complex';
import { Rational } from '../../lib/integer/rational';
import { scaledKummerU } from '../../lib/special/kummerU';
import { contains } from '../support/balls';

const u = (bits: number, ...args: number[][]) => {
  const [a, b, z] = args.map(([re, im = 0]) => new ComplexBall(Ball.exact(re, bits), Ball.exact(im, bits)));
  return scaledKummerU(a, b, z);
};

// a, b, z, and the parts of zᵃ U(a, b, z) · 10³⁰ from mpmath 1.3, in each of Olver's regions.
test.each([
  [[1, 0], [1, 0], [40, 0], 976164603185143050808000604059n, 0n],
  [[1, 0], [1, 0], [-40, 0], 1026354511439005808232535561957n, 533863940730839n],
  [[0.5, 0], [0.5, 0], [0, 30], 999174556826429234563475206336n, 16598392317019103860511796852n],
  [[0.25, 0], [3.5, 0], [-25, 1], 978230343670317349924546222938n, -843143441459551516525095072n],
  [[0.25, 0], [12, 0], [-30, 2], 925564242885051060040011370146n, -4150342885258445358439838092n],
  [[-7.25, 0], [2.5, 0], [3, -28], -727737630868257019492647843964n, -1147135737421332333042771204097n],
  [[4.5, 0], [9, 0], [-20, 20], 616721017808539621329567659383n, -269408122221781818571291643709n],
  [[9.5, 0], [2, 0], [120, 0], 534841546922162591579297144209n, 0n],
  [[2.5, 3], [-0, -1.25], [-50, -4], 824248506420896818467256373697n, 402327675392670132412482028395n],
  [[20.5, 0], [41, 0], [-60, 0], 1447885705150634608749993535n, 5031885n],
])('a = %j, b = %j, z = %j is enclosed at every precision that the expansion reaches', (a, b, z, re, im) => {
  const balls = Array.from({ length: 70 }, (_, i) => u(i + 2, a, b, z)).filter((ball) => ball !== undefined);
  expect(balls.length).toBeGreaterThan(3);
  for (const ball of balls) {
    expect([contains(ball.re, new Rational(re, 10n ** 30n)), contains(ball.im, new Rational(im, 10n ** 30n))]).toEqual([
      true,
      true,
    ]);
    expect(ball.radiusTop).toBeLessThan(10 - ball.bits + Math.max(0, ball.top));
  }
});

test('an expansion that ends is right for small z too', () => {
  // U(−2, 1, z) = z² − 4z + 2
  const ball = u(64, [-2], [1], [0.25]);
  expect([contains(ball.re, new Rational(17n)), ball.isReal, ball.radiusTop < -50]).toEqual([true, true, true]);
});

test.each([
  [[1], [1], [10]],
  [[1], [1], [0]],
  [[1e300], [2e300], [1e300]],
  [[-1e300], [1], [1e300]],
  [[1], [1000.5], [-1500]],
  [[1e6], [2e6], [4e6]],
])('a = %j, b = %j, z = %j is out of reach', (a, b, z) => {
  expect(u(64, a, b, z)).toBeUndefined();
});
