import { argumentPool, race } from './measure.js';
import { checkAgreement, ours, PEERS } from './peers.js';
import { count, duration, ratio, table } from './report.js';

const RANGES = {
  pow: [
    [0.1, 10],
    [0.1, 5],
  ],
  erf: [[0.1, 5]],
  zeta: [[1.5, 10]],
};
const ELEMENTARY = ['sqrt', 'ln', 'exp', 'sin', 'cos', 'atan', 'pow'];
const SPECIAL = ['expIntegralEi', 'erf', 'gamma', 'zeta'];

/** Times one function for us and for the named peers, after checking that all agree. */
export function compare(name, decimals, poolSize, peerNames = Object.keys(PEERS)) {
  const columns = (RANGES[name] ?? [[0.1, 10]]).map((range, i) => argumentPool(poolSize, decimals, range, 1 + i));
  const pool = columns[0].map((_, i) => columns.map((column) => column[i]));
  const mine = ours(name, decimals, pool);
  const times = {};
  const calls = { fixscale: mine.call };
  for (const peerName of peerNames) {
    // decimal.js is up to a thousand times slower, so it runs alone, on a sample of the pool.
    const step = peerName === 'decimal.js' ? Math.ceil(poolSize / 8) : 1;
    const sample = pool.filter((_, i) => i % step === 0);
    const peer = PEERS[peerName](name, decimals, sample);
    if (!peer) continue;
    for (let i = 0; i < sample.length; i += Math.ceil(sample.length / 8)) {
      checkAgreement(`${name} at ${decimals} against ${peerName}`, mine.text(i * step), peer.text(i));
    }
    if (step === 1) calls[peerName] = peer.call;
    else Object.assign(times, race({ [peerName]: peer.call }, sample.length));
  }
  return { ...times, ...race(calls, poolSize) };
}

function section(title, names, sizes, peerNames) {
  const row = table(title, ['Function', 'Decimals', 'fixscale', ...peerNames.map((peer) => `÷ ${peer}`)]);
  for (const [decimals, poolSize] of sizes) {
    for (const name of names) {
      const times = compare(name, decimals, poolSize, peerNames);
      row(
        name,
        count(decimals),
        duration(times.fixscale),
        ...peerNames.map((peer) => ratio(times.fixscale, times[peer])),
      );
    }
  }
}

export function elementary() {
  section(
    'Elementary functions',
    ELEMENTARY,
    [
      [50, 512],
      [1000, 128],
      [10_000, 8],
    ],
    Object.keys(PEERS),
  );
}

export function large() {
  section('At 100,000 decimals', ['sqrt', 'ln', 'exp', 'sin', 'atan'], [[100_000, 3]], ['gmp-wasm']);
}

export function special() {
  section(
    'Special functions',
    SPECIAL,
    [
      [50, 64],
      [1000, 4],
    ],
    ['gmp-wasm'],
  );
}
