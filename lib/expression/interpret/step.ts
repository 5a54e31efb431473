// One operation on balls. The operation reports whether its box holds a jump, cut or pole. No precision shows on which
// side of one a value lies if it lies on it, as √2² does for floor; so at the cap it is taken to lie on it, and that is
// recorded as an assumption.
import { Ball } from '../../ball/ball';
import { ComplexBall } from '../../ball/complex';
import { JUMP, regularityOf } from '../../ball/regularity';
import { isPole, Refusal } from '../../integer/refusal';
import { Fault, located, type Site } from '../term/fault';
import { DIV, INTEGER_POWER } from '../../api/operators/arithmetic';
import type { Definition } from '../../api/definition';
import type { Application } from '../term/term';
import { encloseOperation } from './balls';
import {
  type Enclosure,
  type Evidence,
  isAtCap,
  isNarrow,
  isOnlyBound,
  MAX_CANCELLED_BITS,
  MAX_SCALE_BITS,
  merged,
  NO_EVIDENCE,
  type Precision,
  scaleOfBall,
} from './evidence';
import { hiddenIn } from './hiddenTerms';

/** A ball with fewer good bits is not worth a costly function, and may be refused merely for where it reaches. */
const GOOD_BITS = 8;

export function cannotTell({ operation, site }: Application, point = 'a pole, jump or branch cut'): Fault {
  const isDivision = operation === DIV || operation === INTEGER_POWER;
  const reason = isDivision ? 'the divisor cannot be told from zero' : `the argument cannot be told from ${point}`;
  return new Fault('undecided', `${reason}; if it is only very close, ask for more digits`, site);
}

export function step(term: Application, operation: Definition, inputs: Enclosure[], precision: Precision): Enclosure {
  const { site } = term;
  const { bits } = precision;
  const args = inputs.map(({ ball }) => ball.withBits(bits));
  let evidence = inputs.reduce(merged, NO_EVIDENCE);
  if (!args.every((z) => z.isKnown)) return { ...evidence, ball: ComplexBall.unknown(bits) };

  let ball = tryEnclosing(operation, site, args, bits);
  if (!ball.isKnown && isOnlyOutOfRange(partsOf(args))) {
    throw new Fault('size', 'an operand is past the limit of 10^±(3·10^14); work with logarithms instead', site);
  }
  if (isUndecided(operation, ball, args)) {
    const onJump = isAtCap(precision, evidence) ? valueOnJump(term, operation, args, evidence) : undefined;
    const assumption = `in ${site.call ?? 'an operator'}, a value cannot be told from a jump or cut, and is taken to lie on it`;
    evidence = merged(evidence, { ...NO_EVIDENCE, ...(onJump ? { assumption } : { undecidedAt: term }) });
    ball = onJump ?? ball;
  }
  // Spelled out: a spread that gains properties makes V8 build a new hidden class each time.
  return {
    scaleBits: Math.max(evidence.scaleBits, scaleOfBall(ball)),
    hidden: hiddenIn(ball, operation, term.args, inputs),
    undecidedAt: evidence.undecidedAt,
    assumption: evidence.assumption,
    hasSolver: evidence.hasSolver,
    lostAt: evidence.lostAt ?? (losesDigits(operation, ball, args) ? site : undefined),
    ball,
  };
}

function partsOf(args: ComplexBall[]): Ball[] {
  return args.flatMap(({ re, im }) => [re, im]);
}

function isUndecided(operation: Definition, result: ComplexBall, args: ComplexBall[]): boolean {
  return !result.isKnown || regularityOf(operation, args, (i) => args[i].radiusTop > -Infinity) >= JUMP;
}

function isCoarse(x: Ball): boolean {
  return x.isInRange && x.radiusTop > Math.max(x.top, 0) - GOOD_BITS;
}

/** Whether an overflow or underflow is all that is wrong with some arguments, which more bits cannot mend. */
function isOnlyOutOfRange(parts: Ball[]): boolean {
  return parts.some((x) => !x.isInRange) && parts.every((x) => x.isZero || (x.sign !== 0 && !isCoarse(x)));
}

/** Whether the result lies in the last digits of an argument that has more of them than may be computed. */
function losesDigits(operation: Definition, result: ComplexBall, args: ComplexBall[]): boolean {
  if (operation.isScaleFree || !result.mayBeZero || result.isZero) return false;
  return partsOf(args).some((x) => x.sign !== 0 && !isOnlyBound(x) && x.radiusTop > MAX_CANCELLED_BITS);
}

/** A refusal stands only if sharper arguments could not lift it, as they can for root(8, √3²). */
function tryEnclosing(operation: Definition, site: Site, args: ComplexBall[], bits: number): ComplexBall {
  if (operation.isCostly && partsOf(args).some(isCoarse)) return ComplexBall.unknown(bits);
  try {
    return encloseOperation(operation, args);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const mayBeSpecial = (x: Ball): boolean => error.code === 'domain' && halfIntegerIn(x) !== undefined;
    if (partsOf(args).some((x) => isCoarse(x) || mayBeSpecial(x))) return ComplexBall.unknown(bits);
    throw located(error, site);
  }
}

/** Nearly every jump, cut and branch point has a part that is a multiple of 1/2. */
export function halfIntegerIn(x: Ball): Ball | undefined {
  if (x.isExact || x.radiusTop > -2) return undefined;
  const nearest = Ball.exact(x.toNearest(1), x.bits).scale(-1);
  return x.sub(nearest).sign === 0 ? nearest : undefined;
}

/** The value on the jump or cut itself; or nothing, if more bits are the only way. */
function valueOnJump(
  term: Application,
  operation: Definition,
  args: ComplexBall[],
  evidence: Evidence,
): ComplexBall | undefined {
  const { bits } = args[0];
  const snap = (x: Ball): Ball => (isNarrow(x, bits, evidence) && halfIntegerIn(x)) || x;
  const snapped = args.map(({ re, im }) => new ComplexBall(snap(re), snap(im)));
  const moves = snapped.some((z, i) => z.re !== args[i].re || z.im !== args[i].im);
  const mayAssume = !evidence.hidden && partsOf(args).every((x) => isNarrow(x, bits, evidence));
  const own = mayAssume ? operation.onJump?.(...snapped) : undefined;
  if (own?.isKnown) return own;
  if (!moves || evidence.hidden) {
    // The driver would go on to its own cap, which is too dear in these two cases.
    const isHopeless = evidence.hasSolver && partsOf(args).every((x) => isNarrow(x, bits, evidence));
    if (isHopeless || (moves && bits > MAX_SCALE_BITS)) throw cannotTell(term);
    return undefined;
  }
  try {
    const ball = encloseOperation(operation, snapped);
    return isUndecided(operation, ball, snapped) ? undefined : ball;
  } catch (error) {
    throw isPole(error) ? cannotTell(term, 'a pole') : located(error, term.site);
  }
}
