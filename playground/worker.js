// Runs the built calculator off the page's thread. A request gets one answer: digits, samples to plot, or an error.
import { Session } from '../dist/session.js';

const INTERVALS = 480;
/** Enough to give the nearest double, or its neighbour. */
const SAMPLE_DIGITS = 17;

/** Runs lines by the name of the field that they come from, and returns the first error. */
function prepare(session, lines) {
  for (const [field, line] of Object.entries(lines)) {
    const { error } = session.run(line);
    if (error) return { error: { message: error.message, field } };
  }
}

function realValue(session, text) {
  const { parts } = session.run(text);
  return parts?.length === 1 ? Number(parts[0]) : NaN;
}

function sample(session, { expression, from, to }) {
  session.run(`digits ${SAMPLE_DIGITS}`);
  const failure = prepare(session, { from: `_from = ${from}`, to: `_to = ${to}` });
  if (failure) return failure;
  const [left, right] = [realValue(session, '_from'), realValue(session, '_to')];
  if (!(left < right && right - left < Infinity)) {
    return { error: { message: 'the range must be real and rising, within ±1e307', field: 'from' } };
  }
  const replies = Array.from({ length: INTERVALS + 1 }, (_, k) => {
    session.run(`x = _from + (_to - _from) * ${k} / ${INTERVALS}`);
    return session.run(expression);
  });
  const values = replies.map(({ parts = [NaN, NaN] }) => ({ re: Number(parts[0]), im: Number(parts[1] ?? 0) }));
  if (values.some(({ re }) => Number.isFinite(re))) return { plot: { left, right, values } };
  return { error: replies[0].error ?? { message: 'no value in this range is small enough to plot' } };
}

function answer(request) {
  const session = new Session(undefined, true);
  const failure = prepare(session, { mode: `mode ${request.mode}`, count: `${request.unit} ${request.count || '?'}` });
  if (failure) return failure;
  const reply = session.run(request.expression);
  return reply.error?.message.startsWith('unknown name "x"') ? { ...sample(session, request), usesX: true } : reply;
}

onmessage = ({ data }) => postMessage(answer(data));
