// The quantiles of the beta distribution, as the odds t = x/(1 − x), which keep their accuracy at both ends. The density
// of u = ln t is xᵃ (1 − x)ᵇ / B(a, b).
import type { Ball } from '../../ball/ball';
import { log2Above } from '../../ball/bounds';
import { ComplexBall } from '../../ball/complex';
import { exactValueOf } from '../../ball/rational';
import { exp, expm1 } from '../../elementary/exp';
import { ln } from '../../elementary/log';
import { Exact } from '../../integer/exact';
import { Rational } from '../../integer/rational';
import { nearestFraction } from '../../linear/nearestFraction';
import { oneMinus } from '../gamma/arguments';
import { isBox } from '../hypergeometric/precision';
import { betaRegularized } from '../incompleteBeta';
import { exactRegularized } from '../incompleteBeta/exact';
import { normalized } from '../incompleteBeta/tail';
import { LogScaled } from '../logScaled';
import { areValid, lnOfShare, monotonicInEach } from './arguments';
import { type Sample, solveTail } from './solve';

/** Enough for a first guess. */
const ROUGH_BITS = 32;

export function betaQuantile(a: ComplexBall, b: ComplexBall, p: ComplexBall): ComplexBall {
  return areValid([a, b], p) ? monotonicInEach(solveBeta, [a, b, p], [1, -1, 1]) : ComplexBall.unknown(p.bits);
}

/** Also on narrow complex boxes. */
export function solveBeta(a: ComplexBall, b: ComplexBall, p: ComplexBall): ComplexBall {
  const { bits } = p;
  const flatBits = Math.max(-a.top, -b.top, 0);
  const lower = p.withBits(bits + flatBits + 80);
  const upper = oneMinus(lower);
  if (lower.isZero || upper.isZero) return p;
  if (![a, b, lower, upper].every((x) => x.re.sign > 0)) return ComplexBall.unknown(bits);
  // The lesser tail is made the upper one.
  const isMirrored = lower.re.approximate() < 0.5;
  const [x, y] = isMirrored ? rootOfUpper(b, a, upper, lower, bits).reverse() : rootOfUpper(a, b, lower, upper, bits);
  return (y.top < 0 ? y.neg().add(1) : x).withBits(bits);
}

/** The t₀ with t₀ᵃ / (a B(a, b)) = `lower`. */
function leastOdds(a: ComplexBall, b: ComplexBall, lower: ComplexBall, upper: ComplexBall, bits: number): ComplexBall {
  const [p, q, first, second] = [a, b, lower, upper].map((x) => x.withBits(bits + Math.max(-a.top, 0)));
  const { factor, log } = normalized(p, q);
  return exp(lnOfShare(first, second).sub(ln(factor).add(log)).div(p));
}

/**
 * The lower tail is tᵃ / (a B(a, b)) times a mean of (1 + tv)^(−a−b), with v from 0 to 1 and a/(a + 1) on average. So
 * the root is t₀ times a factor from 1 to e^((1 + b) t). If t₀ is so small that this is all that shows, returns x.
 */
function nextToZero(args: Parameters<typeof leastOdds>, rough: ComplexBall): ComplexBall | undefined {
  const [a, b, lower, upper, bits] = args;
  const log2Change = rough.top + Math.max(b.top, 0) + 3;
  if (!(log2Change < -bits - 2 && a.isReal && b.isReal && lower.isReal)) return undefined;
  const t = leastOdds(a, b, lower, upper, bits + 16 + Math.ceil(Math.log2(Math.min(-rough.top, 2 ** 52))));
  return new ComplexBall(t.re.withRelativeError(Math.max(log2Change, -2 * bits)));
}

/** x and 1 − x, where `upper` is at most about 1/2. */
function rootOfUpper(
  a: ComplexBall,
  b: ComplexBall,
  lower: ComplexBall,
  upper: ComplexBall,
  bits: number,
): ComplexBall[] {
  const roughBits = ROUGH_BITS + Math.ceil(Math.log2(1 + Math.abs(upper.top)));
  const left = a.re.approximate() < 1 ? leastOdds(a, b, lower, upper, roughBits) : undefined;
  const x = left && nextToZero([a, b, lower, upper, bits], left);
  if (x) return [x, x.neg().add(1)];
  const right = b.re.approximate() < 1 || upper.top < -4 ? leastOdds(b, a, upper, lower, roughBits) : undefined;
  const y = right && nextToZero([b, a, upper, lower, bits], right);
  if (y) return [y.neg().add(1), y];

  const peakBits = Math.max(Math.min(a.top, b.top), 0);
  const isFarRight = right && right.top + Math.max(a.top - Math.max(b.top, 0), 0) < -3;
  const start = isFarRight
    ? right.inv()
    : (left ?? a.withBits(ROUGH_BITS + peakBits).div(b.withBits(ROUGH_BITS + peakBits)));
  const flatBits = Math.max(-a.top, -b.top, 0);
  const lostBits = isBox(a) || isBox(b) ? 0 : 2 * Math.max(a.top, b.top, 0) + Math.min(-upper.top, 2000) + 64;
  const odds = solveTail(
    { mass: upper, start: start.re, flatBits, peakBits, lostBits, at: (t) => upperTail(a, b, t), advance },
    bits,
  );
  const complement = odds.add(1).inv();
  return [odds.mul(complement), complement];
}

function upperTail(first: ComplexBall, second: ComplexBall, t: ComplexBall): Sample {
  const { bits } = t;
  const odds = new Exact(Rational.dyadic(t.re.mid, t.re.exp), Rational.dyadic(t.im.mid, t.im.exp));
  const complement = odds.add(Exact.integer(1n)).inv();
  const [x, y] = [Exact.integer(1n).sub(complement), complement].map((z) => ComplexBall.fromExact(z, bits));
  const [a, b] = [first.withBits(bits), second.withBits(bits)];
  const density = LogScaled.power(x, a).mul(LogScaled.power(y, b)).mul(normalized(a, b)).times(a);
  const long = (z: ComplexBall): ComplexBall => z.withBits(bits + Math.max(Math.min(a.top, b.top), 0));
  return {
    tail: betaRegularized(b, a, y),
    slope: density.neg(),
    // Within 1/4 of u, xy changes by less than a factor of 3.
    log2Derivatives: [
      log2Above(
        long(a)
          .mul(long(y))
          .sub(long(b).mul(long(x))),
      ),
      log2Above(a.add(b).mul(x).mul(y)) + 1.6,
    ],
  };
}

/** In ln(1 + t) the logarithm of the upper tail is concave for a ≥ 1, and otherwise convex, and approached from the left. */
function advance(t: Ball, step: Ball): Ball {
  const next = expm1(new ComplexBall(step.mul(t).div(t.add(1))))
    .re.mul(t.add(1))
    .add(t);
  return next.sign > 0 ? next : t.scale(-4);
}

/**
 * A rational root, as that of Iₓ(2, 2) = 5/32. With an integer parameter the equation has about the degree a + b − 1,
 * which tells how long the root can be. The nearest such fraction is tried.
 */
export function exactBetaQuantile([a, b, p]: Exact[], maxBits: number): Exact | undefined {
  if (a.sub(b).isZero && p.re.equals(new Rational(1n, 2n)) && a.re.sign > 0) return p;
  if (a.toInteger() === undefined && b.toInteger() === undefined) return undefined;
  const degree = ComplexBall.fromExact(a.add(b), ROUGH_BITS).re.sub(1).approximate();
  const length = Math.ceil(p.length / degree) + 8;
  if (!(degree > 0 && degree <= p.length + 8 && length <= maxBits)) return undefined;
  const [first, second, share] = [a, b, p].map((x) => ComplexBall.fromExact(x, 2 * length + 8));
  const { re } = betaQuantile(first, second, share);
  const value = re.isKnown && re.top > -length ? exactValueOf(re.midpoint()) : undefined;
  if (!value) return undefined;
  const x = new Exact(new Rational(...nearestFraction(value.reduced(), 1n << BigInt(length))));
  return exactRegularized([a, b, x], 4 * (maxBits + p.length))?.sub(p).isZero ? x : undefined;
}
