// Slow and plain twins of the library's rounding and reading, written from the definitions.

export function floorDivide(top: bigint, bottom: bigint) {
  const quotient = top / bottom;
  return top % bottom !== 0n && top < 0n !== bottom < 0n ? quotient - 1n : quotient;
}

/** top / bottom rounded by comparing its two neighbours; 'inexact' where UNNECESSARY must throw. */
export function roundFraction(top: bigint, bottom: bigint, mode: string) {
  if (bottom < 0n) [top, bottom] = [-top, -bottom];
  const below = floorDivide(top, bottom);
  if (below * bottom === top) return below;
  const above = below + 1n;
  const [inward, outward] = top < 0n ? [above, below] : [below, above];
  const lean = 2n * top - (below + above) * bottom;
  const nearest = (tie: bigint) => (lean < 0n ? below : lean > 0n ? above : tie);
  return {
    UP: outward,
    DOWN: inward,
    CEILING: above,
    FLOOR: below,
    HALF_UP: nearest(outward),
    HALF_DOWN: nearest(inward),
    HALF_EVEN: nearest(below % 2n === 0n ? below : above),
    UNNECESSARY: 'inexact',
  }[mode];
}

/** Plain decimal text with at most `decimals` places, as a scaled bigint. */
export function scaled(text: string, decimals: number) {
  const [whole, fraction = ''] = text.split('.');
  return BigInt(whole + fraction.padEnd(decimals, '0'));
}
