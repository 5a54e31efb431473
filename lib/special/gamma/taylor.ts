// The hot kernel: Γ at small positive arguments from polynomials for 1/Γ(1 + t), |t| ≤ ½, which need neither a logarithm
// nor an exponential.
import { Ball } from '../../ball/ball';
import { usefulBits } from '../../elementary/kernels/fixedPoint';
import { big, shift } from '../../integer/bits';
import { twoTo } from '../../integer/double';
import { memoize } from '../../integer/memo';
import { atCost, productCost } from '../../integer/meter';
import { PIECE_BITS, TaylorTable } from './taylorTable';

/** The cost of a table grows with the cube of its precision: 0.7 s and 2 MB at 1,000 digits. */
const MAX_PLACES = 4096;
/** Holds the errors of the kernel. */
const GUARD_BITS = 14;
/** Up to here |ψ| < 4, as it is down to 0.4. */
const MAX_ARGUMENT = 50;

/** A table takes about the square of its precision, so a multiple of that is the key that the memo weighs. */
const tables = /* @__PURE__ */ memoize((key) => new TaylorTable(8 * Math.sqrt(key)));

/** A function of Γ(x) from this kernel if it serves, and `otherwise`. Where it could serve, both have one price. */
export function fromTaylor<T>(x: Ball, ofGamma: (gamma: Ball) => T, otherwise: () => T): T {
  const { bits } = x;
  // The kernel divides by a small x, which may leave nothing of 1/Γ on a ball that comes close to zero.
  const isNarrow = x.radiusTop <= -8 && !x.isWide;
  if (bits + GUARD_BITS > MAX_PLACES || x.sign <= 0 || x.approximate() > MAX_ARGUMENT || !isNarrow) return otherwise();
  return atCost(1 + (bits / 8) * productCost(bits, bits / 2), () => {
    const gamma = gammaByTaylor(x);
    return gamma ? ofGamma(gamma) : otherwise();
  });
}

/** Γ(x) for x in the range above, if a table is worth building by now. */
export function gammaByTaylor(x: Ball): Ball | undefined {
  // Nearby precisions share a table.
  const bits = usefulBits(x.bits, -x.radiusTop);
  const step = bits < 1000 ? 32 : 128;
  const places = Math.ceil((bits + GUARD_BITS) / step) * step;
  const table = tables((places / 8) ** 2);
  if (!table.isWorthwhile()) return undefined;

  // x = nearest + t, where t lies in one of the pieces, at the place v from −1 to 1.
  const fixed = x.toFixedPoint(places);
  const index = Number(shift(fixed, PIECE_BITS - places)) + 2 ** (PIECE_BITS - 1);
  const nearest = index >> PIECE_BITS;
  const one = 1n << big(places);
  const v = (BigInt.asUintN(places - PIECE_BITS, fixed) << big(PIECE_BITS + 1)) - one;
  const piece = table.piece(index % 2 ** PIECE_BITS);
  const reciprocal = piece.at(v);
  let rising = one;
  for (let k = 1, factor = fixed; k < nearest; k++) rising = (rising * (factor -= one)) >> big(places);

  // Relative errors, in places: 2 for each factor, that of the polynomial, whose value is above ½, 2 for the quotient,
  // and |ψ| < 4 times the error of x. Twice their sum covers how they compound.
  const inherited = 1 + (x.isExact ? 0 : x.rad * twoTo(x.exp + places));
  const relative = 2 * (2 * nearest + 2 * (table.error + piece.error) + 2 + 4 * inherited);
  const quotient = (rising << big(places)) / reciprocal;
  const value = Ball.of(quotient, -places, 1 + relative * (Number(quotient >> big(places)) + 1), x.bits);
  return nearest === 0 ? value.div(x) : value;
}
