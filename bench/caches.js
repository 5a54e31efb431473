import * as fixscale from '../dist/index.js';
import { argumentPool, race } from './measure.js';
import { inFreshProcess } from './processes.js';
import { count, ratio, table } from './report.js';

const { A, withPrecision } = fixscale;
const POOL_SIZE = 32;

export function caches() {
  const row = table('Alternating between two precisions', ['Function', 'Decimals', '÷ staying at each']);
  for (const sizes of [
    [50, 100],
    [1000, 2000],
  ]) {
    const pools = sizes.map((n) =>
      withPrecision(n, () => argumentPool(POOL_SIZE, n, [0.1, 10]).map((text) => A(text))),
    );
    for (const name of ['ln', 'sin', 'gamma']) {
      const callAt = (side, i) => withPrecision(sizes[side], () => fixscale[name](pools[side][i % POOL_SIZE]));
      const alternating = (i) => callAt(i % 2, i >> 1);
      const staying = (i) => callAt(Math.floor(i / POOL_SIZE) % 2, i);
      const times = race({ alternating, staying }, 2 * POOL_SIZE);
      row(name, sizes.map(count).join(' and '), ratio(times.alternating, times.staying));
    }
  }
  console.log(`\nHeap after a sweep through 1,000 precisions: ${inFreshProcess('fresh/sweep.js').toFixed(1)} MB`);
}
