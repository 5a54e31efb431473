// The proved integral over a finite real range. A piece is done by Gauss–Legendre where f is analytic around it, or as
// its length times the enclosure of f where that is narrow enough; otherwise it is bisected. So a kink or a jump costs
// bisection only, and no peak can be missed.
import { Ball } from '../ball/ball';
import { log2Below } from '../ball/bounds';
import { ComplexBall } from '../ball/complex';
import { between, hull } from '../ball/interval';
import { workLimit } from '../integer/refusal';
import { type BallFunction, boundBits, log2Bound, type Point, type Restriction, sharpened } from './function';
import { type GaussPlan, gaussSum, maxDegree, planGauss } from './gauss';
import { Heap } from './heap';
import type { Tolerance } from './tolerance';
import type { Work } from './work';

const MAX_BISECTIONS = 100_000;
const CHECK_EVERY = 2000;
const HOPELESS_RUN = 100;
/** A bound this many bits above all that was seen calls for a sample, which may loosen the tolerance. */
const SAMPLE_GAP = 8;
/** Off centre, where a peak or a zero is unlikely to lie. */
const SAMPLE_OFFSET = -0.1715728752538099;
/** Pieces without a bound come first, and the narrowest first among them, so that a pole is met at once. */
const UNBOUNDED_PRIORITY = 2 ** 52;

export interface Piece {
  readonly from: Point;
  readonly to: Point;
  /** The centre and the half-length, to the precision of a bound. */
  readonly span: [centre: Ball, half: Ball];
  readonly f: Restriction;
  /** Length times enclosure. */
  readonly estimate: ComplexBall;
  readonly priority: number;
}

/** For a caller who can do without proof. */
export interface Fallback {
  readonly work?: Work;
  /** Sees each piece without a bound before it is cut at `cut`, and may throw. */
  inspect(piece: Piece, cut: Ball): void;
  /** Takes over a stretch on which the enclosures are too loose for bisection to end. */
  withoutBounds?(from: Point, to: Point): ComplexBall;
}

/** ∫ f from a to b, with each piece within the tolerance. The result is unknown if f stays so on a point. */
export function integrate(f: BallFunction, a: Point, b: Point, tolerance: Tolerance, fallback?: Fallback): ComplexBall {
  const [from, to] = [a(tolerance.bits), b(tolerance.bits)];
  const length = to.sub(from);
  if (length.isZero) return new ComplexBall(length);
  if (length.sign === 0) return f.at(new ComplexBall(hull(from, to))).mul(length);
  if (length.sign < 0) return integrate(f, b, a, tolerance, fallback).neg();

  const pieces = new Heap<Piece>();
  pieces.push(pieceOf(f, a, b, boundBits(Math.max(from.top, to.top), length.top)));
  let sum = ComplexBall.exact(0, tolerance.bits + 64);
  for (let piece, bisections = 0; sum.isKnown && (piece = pieces.pop());) {
    const value = valueOn(f, piece, tolerance, fallback?.work);
    const cut = value ? undefined : simplestCut(piece);
    if (!cut) {
      sum = sum.add(value ?? piece.estimate);
      continue;
    }
    if (++bisections > MAX_BISECTIONS) throw workLimit('an integral may take 100,000 bisections; split the range');
    if (!piece.estimate.isKnown) fallback?.inspect(piece, cut);
    const middle: Point = (bits) => cut.withBits(bits);
    const bits = boundBits(piece.span[0].top, piece.span[1].top);
    pieces.push(pieceOf(f, piece.from, middle, bits));
    pieces.push(pieceOf(f, middle, piece.to, bits));
    if (!fallback?.withoutBounds || bisections % CHECK_EVERY !== 0) continue;
    for (const run of takeHopeless(pieces)) sum = sum.add(fallback.withoutBounds(run[0].from, run[run.length - 1].to));
  }
  return sum.withBits(tolerance.bits);
}

/**
 * Beside a kink only one or two pieces lack a continuation. A long run of them means terms that cancel, as in
 * |x − sin x| at 0: the enclosure of a piece of length h is h wide, though the values are far smaller.
 */
function takeHopeless(pieces: Heap<Piece>): Piece[][] {
  const runs: Piece[][] = [];
  const inOrder = pieces.items.splice(0).sort((a, b) => a.span[0].sub(b.span[0]).sign);
  let joins = false;
  for (const [i, piece] of inOrder.entries()) {
    const [centre, half] = piece.span;
    const isHopeless =
      piece.estimate.isKnown && !piece.f.around(new ComplexBall(centre).withError(half.top - 1)).isKnown;
    if (!isHopeless) pieces.push(piece);
    else if (joins && inOrder[i - 1].to === piece.from) runs[runs.length - 1].push(piece);
    else runs.push([piece]);
    joins = isHopeless;
  }
  runs.filter((run) => run.length < HOPELESS_RUN).forEach((run) => run.forEach((piece) => pieces.push(piece)));
  return runs.filter((run) => run.length >= HOPELESS_RUN);
}

function spanOf(from: Ball, to: Ball): [centre: Ball, half: Ball] {
  return [from.add(to).scale(-1), to.sub(from).scale(-1)];
}

function pieceOf(whole: BallFunction, from: Point, to: Point, bits: number): Piece {
  const [low, high] = [from(bits).withBits(bits), to(bits).withBits(bits)];
  const span = spanOf(low, high);
  const f = whole.on(new ComplexBall(between(low, high)));
  const estimate = f.value.mul(span[1].scale(1));
  return { from, to, span, f, estimate, priority: Math.min(log2Bound(estimate), UNBOUNDED_PRIORITY - span[1].top) };
}

function valueOn(f: BallFunction, piece: Piece, tolerance: Tolerance, work?: Work): ComplexBall | undefined {
  const { span, estimate } = piece;
  const [centre, half] = span;
  if (piece.priority > tolerance.size + SAMPLE_GAP) {
    tolerance.notice(log2Below(f.at(new ComplexBall(centre.add(half.mul(SAMPLE_OFFSET).midpoint())))) + half.top);
  }
  if (!estimate.isKnown) return undefined;
  const { log2Error } = tolerance;
  if (estimate.radiusTop <= log2Error) return estimate;
  const plan = planGauss(piece.f, span, log2Error, maxDegree(tolerance.bits));
  return plan && byGauss(f, piece, plan, tolerance, work);
}

function byGauss(f: BallFunction, piece: Piece, plan: GaussPlan, tolerance: Tolerance, work?: Work): ComplexBall {
  const { from, to, span, estimate } = piece;
  const { log2Error } = tolerance;
  // The nodes must be good to as many bits of the piece as its value is.
  const wanted = Math.min(piece.priority, tolerance.size + SAMPLE_GAP) - log2Error;
  const bits = 16 * Math.ceil((wanted + Math.max(0, span[0].top - span[1].top) + 8) / 16);
  const { re, im } = sharpened(
    (precision) => gaussSum(f, ...spanOf(from(precision), to(precision)), plan.degree, work, log2Error),
    Math.max(bits, 48),
    8 * Math.max(bits, span[0].bits),
    (sum) => sum.radiusTop - log2Error - 4,
  );
  // A part that is zero on all of the piece has no error.
  const widened = (part: Ball, bound: Ball): Ball => (bound.isZero ? bound : part.withError(plan.log2Error));
  return new ComplexBall(widened(re, estimate.re), widened(im, estimate.im));
}

/**
 * Zero, or a short binary fraction near the centre: jumps and singularities tend to lie on those. There is none if the
 * piece is no longer than the uncertainty of its ends.
 */
function simplestCut({ from, to, span: [centre, half] }: Piece): Ball | undefined {
  if (half.radiusTop > half.top - 6) return undefined;
  if (centre.top <= half.top + 1 && from(centre.bits).sign * to(centre.bits).sign < 0) return Ball.zero(centre.bits);
  const spacing = half.top - 1;
  return Ball.exact(centre.toNearest(-spacing), centre.bits).scale(spacing);
}
