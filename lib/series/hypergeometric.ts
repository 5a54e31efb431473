import { ComplexBall } from '../ball/complex';
import { Terms } from './terms';

/**
 * The convergent series pFq(uppers; lowers; z), DLMF 16.2.1, to the working precision of its largest term: a caller
 * that expects cancellation raises the precision first.
 *
 * Once every later ratio of terms is at most D < 1, the tail is at most the first omitted term over 1 − D.
 */
export function hypergeometric(
  uppers: readonly ComplexBall[],
  lowers: readonly ComplexBall[],
  z: ComplexBall,
): ComplexBall {
  if ([...uppers, ...lowers, z].some((x) => x.top === Infinity)) return ComplexBall.unknown(z.bits);
  const terms = new Terms(uppers, lowers, z);
  let log2Term = 0;
  let log2Largest = 0;
  for (let n = 1, nextCheck = 0; ; n++) {
    log2Term += terms.log2Ratio(n - 1);
    if (!(log2Term < Infinity)) return ComplexBall.unknown(terms.bits);
    log2Largest = Math.max(log2Largest, log2Term);
    const log2Error = log2Largest - terms.bits;
    if (log2Term === -Infinity) return terms.sum(n, log2Error);
    if (log2Term > log2Error || n < nextCheck) continue;
    const log2Tail = log2Term - Math.log2(1 - 2 ** terms.log2RatioFrom(n));
    // One more bit covers the rounding of the logarithms.
    if (log2Tail <= log2Error + 4) return terms.sum(n, log2Error).withError(log2Tail + 1, terms.isReal);
    nextCheck = n + (n >> 4);
  }
}
