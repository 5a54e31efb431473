// Guesses in doubles at the size of Bessel functions and at what cancels in their series. They choose the precision
// and certify nothing. All come from the exponent of Debye's approximation, DLMF 10.41.3.
import type { ComplexBall } from '../../ball/complex';
import type { Family, Kind } from './family';

type Point = readonly [re: number, im: number];

const point = (z: ComplexBall): Point => [z.re.approximate(), z.im.approximate()];
const size = ([x, y]: Point): number => Math.hypot(x, y);
const square = ([x, y]: Point): Point => [x * x - y * y, 2 * x * y];
const over = ([x, y]: Point, divisor: number): Point => [x / divisor, y / divisor];
/** Re(ν ln w) */
const powerSize = ([a, b]: Point, w: Point): number => a * Math.log(size(w)) - b * Math.atan2(w[1], w[0]);

/** The order and the argument of the modified function, each with its sign chosen to lie in the right half-plane. */
function normalized(nu: ComplexBall, z: ComplexBall, family: Family): [nu: Point, t: Point] {
  const toRight = (x: ComplexBall): Point => point(x.re.lead < 0 ? x.neg() : x);
  return [toRight(nu), toRight(family > 0 ? z : z.mulI())];
}

/** About log₂|₀F₁(; ν + 1; t²/4)|: the real part of s − ν − ν ln((ν + s) / 2ν), with s = √(ν² + t²). */
function log2Series(nu: Point, t: Point): number {
  const [n, x] = [size(nu), size(t)];
  if (n < 1 || x > 1e6 * n) return t[0] * Math.LOG2E;
  if (x < n / 100) {
    const [[a, b], [c, d]] = [square(over(t, x || 1)), over(nu, n)];
    return (x / n) * (x / 4) * (a * c + b * d) * Math.LOG2E;
  }
  const [[a, b], [c, d]] = [square(over(nu, n)), square(over(t, n))];
  const [length, angle] = [n * Math.sqrt(size([a + c, b + d])), Math.atan2(b + d, a + c) / 2];
  const s: Point = [length * Math.cos(angle), length * Math.sin(angle)];
  return (s[0] - nu[0] - powerSize(nu, over([nu[0] + s[0], nu[1] + s[1]], 2)) + powerSize(nu, nu)) * Math.LOG2E;
}

/** About log₂|(t/2)^ν / Γ(ν + 1)|. */
function log2Prefactor(nu: Point, t: Point): number {
  return size(nu) < 1 || size(t) === 0 ? 0 : (powerSize(nu, over(t, 2)) - powerSize(nu, nu) + nu[0]) * Math.LOG2E;
}

/** About log₂|Iν| or log₂|Jν|, with the order taken to the right half-plane. Kν has the opposite. */
export function log2Bessel(order: ComplexBall, z: ComplexBall, family: Family): number {
  const [nu, t] = normalized(order, z, family);
  return size(t) > 1e6 * size(nu) ? t[0] * Math.LOG2E : log2Prefactor(nu, t) + log2Series(nu, t);
}

/** The bits that cancel in the power series of a function of the first or second kind. */
export function seriesCancellation(order: ComplexBall, z: ComplexBall, family: Family, kind: Kind): number {
  if (2 * z.top <= Math.max(order.top, 0)) return 0;
  const [nu, t] = normalized(order, z, family);
  const [n, x] = [size(nu), size(t)];
  const sum = log2Series(nu, t);
  // Off the real axis |ν + k| is less than |ν| + k, so the terms rise further.
  const largest = log2Series([n, 0], [x, 0]) * (1 + Math.abs(nu[1]) / (4 * n + 1));
  if (kind === 1 && order.re.lead >= 0) return largest - sum;

  // The series of order −ν has one hump before its denominators pass zero and another after, and holds both solutions.
  const ratio = 2 * log2Prefactor(nu, t);
  const humps = Math.max(-log2Series([n, 0], [0, x]), largest + ratio);
  return humps - (kind === 2 && family > 0 ? -sum : Math.max(-sum, sum + ratio));
}

/** The bits by which the series of order ν stays below that of order −ν, in a function of the second kind. */
export function regularDeficit(order: ComplexBall, z: ComplexBall): number {
  if (!order.isReal || order.re.lead <= 0) return 0;
  const [nu, t]: Point[] = [point(order), [z.approximateModulus(), 0]];
  return Math.max(0, Math.floor(-2 * log2Prefactor(nu, t) - log2Series(nu, t))) || 0;
}
