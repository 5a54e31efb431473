import { grouped } from './digits.js';
import { drawPlot, isComplex } from './plot.js';

const FIELDS = ['expression', 'count', 'unit', 'mode', 'from', 'to'];
const FIELD_NAMES = { count: 'Show', from: 'From', to: 'To' };
const TICK_MS = 100;
/** Characters shown on each side of an error. */
const CONTEXT = 60;

const page = Object.fromEntries([...document.querySelectorAll('[id]')].map((node) => [node.id, node]));

let worker;
/** The running calculation. */
let job;
let shown = {};

function startWorker() {
  const started = new Worker('worker.js', { type: 'module' });
  started.onmessage = ({ data }) => finish(data, elapsed());
  started.onerror = ({ message = 'the calculator did not load; start this page with npm run playground' }) => {
    endWorker();
    finish({ error: { message } }, '');
  };
  return started;
}

/** BigInt arithmetic cannot be interrupted, so the worker is ended and the next calculation starts another. */
function endWorker() {
  if (worker) worker.onmessage = null;
  worker?.terminate();
  worker = undefined;
}

function elapsed() {
  return `${((performance.now() - job.start) / 1000).toFixed(2)} s`;
}

function setJob(next) {
  clearInterval(job?.timer);
  job = next;
  if (!job && document.activeElement === page.stop) page.expression.focus();
  page.stop.disabled = !job;
  page.copy.disabled = Boolean(job) || !shown.parts;
  // A busy region is not read out, so the running time does not flood a screen reader.
  for (const region of [page.result, page.status]) region.setAttribute('aria-busy', Boolean(job));
}

function run() {
  if (job) endWorker();
  const request = Object.fromEntries(FIELDS.map((field) => [field, page[field].value]));
  const timer = setInterval(() => (page.status.textContent = `Working… ${elapsed()}`), TICK_MS);
  setJob({ request, timer, start: performance.now() });
  (worker ??= startWorker()).postMessage(request);
}

function stop() {
  if (!job) return;
  endWorker();
  finish({ usesX: shown.usesX }, `Stopped after ${elapsed()}`);
}

function finish(answer, status) {
  const { output = '', parts, notes = [], error, usesX = false } = answer;
  shown = { ...answer, expression: job?.request.expression };
  setJob(undefined);
  page.status.textContent = error ? '' : status;
  page.range.hidden = !usesX;
  page.precision.hidden = usesX;
  page.digits.textContent = parts ? grouped(output) : output;
  page.notes.textContent = notes.map((note) => `Note: ${note}.`).join(' ');
  showError(shown);
  showPlot(shown);
}

function showError({ error, expression }) {
  page.error.textContent = error ? `${FIELD_NAMES[error.field] ?? 'Error'}: ${error.message}` : '';
  for (const field of FIELDS) page[field].ariaInvalid = Boolean(error) && field === (error.field ?? 'expression');
  if (error?.at === undefined) return;
  const [spot = ' ', ...after] = expression.slice(error.at, error.at + CONTEXT);
  const mark = Object.assign(document.createElement('mark'), { textContent: spot });
  page.digits.replaceChildren(expression.slice(Math.max(0, error.at - CONTEXT), error.at), mark, after.join(''));
}

function showPlot({ plot, expression }) {
  page.figure.hidden = !plot;
  if (!plot) return;
  page.plot.ariaLabel = `Plot of ${expression} from ${plot.left} to ${plot.right}`;
  page.caption.textContent = isComplex(plot) ? 'Solid: the real part. Dashed: the imaginary part.' : '';
  drawPlot(page.plot, plot);
}

async function copy() {
  try {
    await navigator.clipboard.writeText(shown.output);
    page.status.textContent = 'Copied';
  } catch {
    page.digits.textContent = shown.output;
    getSelection().selectAllChildren(page.digits);
    page.status.textContent = 'The clipboard is not available; the digits are selected for you to copy';
  }
}

function runExample({ textContent, dataset }) {
  const values = { expression: textContent, unit: 'decimals', mode: 'HALF_EVEN', count: '50', ...dataset };
  for (const [field, value] of Object.entries(values)) page[field].value = value;
  page.form.scrollIntoView({ block: 'nearest' });
  run();
}

page.form.addEventListener('submit', (event) => {
  event.preventDefault();
  run();
});
for (const select of [page.unit, page.mode]) select.addEventListener('change', run);
for (const button of page.examples.children) button.addEventListener('click', () => runExample(button));
page.stop.addEventListener('click', stop);
page.copy.addEventListener('click', copy);
addEventListener('keydown', ({ key }) => key === 'Escape' && stop());
addEventListener('resize', () => showPlot(shown));
run();
