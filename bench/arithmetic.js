import { A, div, mul, precisionScale, setPrecisionScale, toFixed } from '../dist/index.js';
import { argumentPool, race } from './measure.js';
import { checkAgreement, PEERS } from './peers.js';
import { count, duration, ratio, table } from './report.js';

const POOL_SIZE = 64;

export function arithmetic() {
  const row = table('Multiplication and division', ['Function', 'Decimals', 'fixscale', '÷ bare bigint', '÷ gmp-wasm']);
  for (const decimals of [20, 50, 1000, 10_000]) {
    setPrecisionScale(decimals);
    const scale = precisionScale;
    const texts = [1, 2].map((seed) => argumentPool(POOL_SIZE, decimals, [0.1, 10], seed));
    const [xs, ys] = [texts[0], texts[1].reverse()].map((pool) => pool.map((text) => A(text)));
    const pairs = texts[0].map((x, i) => [x, texts[1][i]]);
    const contests = {
      mul: {
        fixscale: (i) => mul(xs[i % POOL_SIZE], ys[i % POOL_SIZE]),
        bare: (i) => (xs[i % POOL_SIZE] * ys[i % POOL_SIZE]) / scale,
      },
      div: {
        fixscale: (i) => div(xs[i % POOL_SIZE], ys[i % POOL_SIZE]),
        bare: (i) => (xs[i % POOL_SIZE] * scale) / ys[i % POOL_SIZE],
      },
    };
    for (const [name, calls] of Object.entries(contests)) {
      const peer = PEERS['gmp-wasm'](name, decimals, pairs);
      for (const other of [toFixed(calls.bare(9)), peer.text(9)])
        checkAgreement(name, toFixed(calls.fixscale(9)), other);
      const times = race({ ...calls, peer: peer.call }, POOL_SIZE);
      row(
        name,
        count(decimals),
        duration(times.fixscale),
        ...[times.bare, times.peer].map((t) => ratio(times.fixscale, t)),
      );
    }
  }
}
