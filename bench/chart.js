// Draws docs/time-by-digits.svg: time per call against decimals, both on logarithmic axes.
import { writeFileSync } from 'node:fs';
import { compare } from './functions.js';
import { count, duration } from './report.js';

const FUNCTIONS = ['ln', 'exp', 'sin'];
/** Not 30,000: there the logarithm of gmp-wasm 1.3.2 crashes. */
const SIZES = [20, 50, 100, 300, 1000, 3000, 10_000, 20_000, 50_000, 100_000];
const COLOURS = { fixscale: '#0b62d6', 'gmp-wasm': '#d9480f', 'compute-engine': '#2b8a3e', 'decimal.js': '#862e9c' };
const PANEL = { left: 60, top: 56, width: 250, height: 260, gap: 34 };
const [MIN_LOG_MS, MAX_LOG_MS] = [-3, 3];

const across = (decimals) => ((PANEL.width * Math.log10(decimals / 10)) / 4).toFixed(1);
const down = (ms) => ((PANEL.height * (MAX_LOG_MS - Math.log10(ms))) / (MAX_LOG_MS - MIN_LOG_MS)).toFixed(1);
const text = (x, y, content, more) => `<text x="${x}" y="${y}" ${more}>${content}</text>`;

function panel(name, index) {
  const times = SIZES.map((decimals) => compare(name, decimals, decimals > 3000 ? 3 : 32));
  const parts = [text(PANEL.width / 2, -8, name, 'text-anchor="middle" font-weight="bold"')];
  for (let log = MIN_LOG_MS; log <= MAX_LOG_MS; log++) {
    parts.push(`<path d="M0 ${down(10 ** log)}h${PANEL.width}" stroke="#ddd"/>`);
    if (index === 0) parts.push(text(-6, down(10 ** log), duration(10 ** log), 'text-anchor="end" dy="4"'));
  }
  for (const decimals of [100, 1000, 10_000, 100_000]) {
    parts.push(`<path d="M${across(decimals)} 0v${PANEL.height}" stroke="#ddd"/>`);
    parts.push(text(across(decimals), PANEL.height + 16, count(decimals), 'text-anchor="middle"'));
  }
  for (const [library, colour] of Object.entries(COLOURS)) {
    const points = SIZES.flatMap((n, i) => (times[i][library] ? [`${across(n)},${down(times[i][library])}`] : []));
    parts.push(`<polyline points="${points.join(' ')}" fill="none" stroke="${colour}" stroke-width="2"/>`);
  }
  return `<g transform="translate(${PANEL.left + index * (PANEL.width + PANEL.gap)} ${PANEL.top})">\n${parts.join('\n')}\n</g>`;
}

export function chart() {
  const [width, height] = [PANEL.left + FUNCTIONS.length * (PANEL.width + PANEL.gap), PANEL.top + PANEL.height + 44];
  const legend = Object.entries(COLOURS).map(([library, colour], i) =>
    text(PANEL.left + 150 * i, 22, `— ${library}`, `fill="${colour}" font-weight="bold"`),
  );
  const svg = [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="12">`,
    '<title>Time per call against decimals</title>',
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...legend,
    ...FUNCTIONS.map(panel),
    text(width / 2, height - 8, 'decimals', 'text-anchor="middle"'),
    '</svg>\n',
  ];
  writeFileSync(new URL('../docs/time-by-digits.svg', import.meta.url), svg.join('\n'));
  console.log('\nWrote docs/time-by-digits.svg');
}
