// The spherical Bessel function j₂(x) = (3/x³ − 1/x) sin x − (3/x²) cos x is about x²/15 near zero, where its two terms
// cancel. The same formula under boost gives the nearest double.
import { boost, cos, div, mul, pow, sin } from 'fixscale';

const naive = (x) => (3 / x ** 3 - 1 / x) * Math.sin(x) - (3 / x ** 2) * Math.cos(x);
const boosted = boost((x) => mul(div(3, pow(x, 3)) - div(1, x), sin(x)) - mul(div(3, mul(x, x)), cos(x)));

for (const x of [1, 1e-2, 1e-4, 1e-8, 1e-100]) {
  console.log(`j2(${x}): naive ${naive(x)}, boosted ${boosted(x)}`);
}
