// Draws evenly spaced samples as SVG, in the pixels that the element has now.
const MARGIN = { top: 8, right: 14, bottom: 24 };
const LABEL_CHARACTER_WIDTH = 7.5;
const PIXELS_PER_TICK = 90;
/** Next to a pole, this share of the samples may lie beyond each end of the scale. */
const OUTLIERS = 0.06;

function element(name, attributes, ...children) {
  const node = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) node.setAttribute(key, value);
  node.append(...children);
  return node;
}

/** The whole range of the values, unless a few of them would flatten the rest. */
function verticalRange(curves) {
  const ranges = curves.map((curve) => {
    const sorted = curve.filter(Number.isFinite).sort((a, b) => a - b);
    const skipped = Math.floor(sorted.length * OUTLIERS);
    const [low, high] = [sorted[skipped], sorted.at(-1 - skipped)];
    const spread = high - low || Infinity;
    return [Math.max(sorted[0], low - 2 * spread), Math.min(sorted.at(-1), high + 2 * spread)];
  });
  const [low, high] = [Math.min(...ranges.flat()), Math.max(...ranges.flat())];
  const padding = high / 20 - low / 20 || Math.abs(high) / 2 || 1;
  return [low - padding, high + padding];
}

/** Round values, 1, 2 or 5 times a power of ten apart. */
function ticks(low, high, pixels) {
  const rough = (high - low) / Math.max(4, pixels / PIXELS_PER_TICK);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * (rough < 1.5 * power ? 1 : rough < 3.5 * power ? 2 : rough < 7.5 * power ? 5 : 10);
  const first = Math.ceil(low / step);
  const length = Math.min(Math.floor(high / step) - first + 1, 20);
  return Array.from({ length }, (_, k) => Number(((first + k) * step).toPrecision(15)));
}

function label(value) {
  return value !== 0 && (Math.abs(value) >= 1e6 || Math.abs(value) < 1e-4) ? value.toExponential() : String(value);
}

/** A step is a jump if it dwarfs both neighbours, and a pole if it is long and goes against both. */
function isBreak(ys, k, height) {
  const [before, step, after] = [k - 1, k, k + 1].map((i) => ys[i] - ys[i - 1] || 0);
  if (Math.abs(step) > height && step * before < 0 && step * after < 0) return true;
  return Math.abs(step) > 4 + 10 * Math.max(Math.abs(before), Math.abs(after));
}

function pathOf(ys, width, height) {
  const commands = ys.map((y, k) => {
    if (!Number.isFinite(y)) return '';
    const point = `${((k * width) / (ys.length - 1)).toFixed(1)} ${Math.min(Math.max(y, -1e4), 1e4).toFixed(1)}`;
    // A line of no length shows a lone sample as a dot.
    return Number.isFinite(ys[k - 1]) && !isBreak(ys, k, height) ? `L${point}` : `M${point}h0`;
  });
  return commands.join('');
}

export function isComplex({ values }) {
  return values.some(({ im }) => im);
}

export function drawPlot(svg, plot) {
  const { left, right, values } = plot;
  const curves = (isComplex(plot) ? ['re', 'im'] : ['re']).map((part) => values.map((z) => z[part]));
  const [low, high] = verticalRange(curves);
  const height = svg.clientHeight - MARGIN.top - MARGIN.bottom;
  const levels = ticks(low, high, 1.5 * height);
  const indent = 8 + LABEL_CHARACTER_WIDTH * Math.max(1, ...levels.map((y) => label(y).length));
  const width = svg.clientWidth - indent - MARGIN.right;
  const [toX, toY] = [(x) => ((x - left) / (right - left)) * width, (y) => ((high - y) / (high - low)) * height];

  const columns = ticks(left, right, width).flatMap((x) => [
    element('line', { x1: toX(x), x2: toX(x), y2: height, class: x === 0 ? 'axis' : '' }),
    element('text', { x: toX(x), y: height + 18, 'text-anchor': 'middle' }, label(x)),
  ]);
  const rows = levels.flatMap((y) => [
    element('line', { x2: width, y1: toY(y), y2: toY(y), class: y === 0 ? 'axis' : '' }),
    element('text', { x: -6, y: toY(y) + 4, 'text-anchor': 'end' }, label(y)),
  ]);
  const paths = curves.map((curve, i) =>
    element('path', { d: pathOf(curve.map(toY), width, height), class: i > 0 ? 'imaginary' : 'real' }),
  );
  const clipped = element('svg', { width, height }, ...paths);
  svg.replaceChildren(element('g', { transform: `translate(${indent} ${MARGIN.top})` }, ...columns, ...rows, clipped));
}
