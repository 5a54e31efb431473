export function duration(ms) {
  if (ms === undefined) return '';
  const [value, unit] =
    ms < 1e-3 ? [ms * 1e6, 'ns'] : ms < 1 ? [ms * 1e3, 'µs'] : ms < 1e3 ? [ms, 'ms'] : [ms / 1e3, 's'];
  return `${Number(value.toPrecision(3))} ${unit}`;
}

/** Our time over the peer's. */
export function ratio(ours, theirs) {
  if (theirs === undefined) return '';
  return ours / theirs < 0.1 ? (ours / theirs).toPrecision(1) : (ours / theirs).toFixed(2);
}

export function count(n) {
  return n.toLocaleString('en-US');
}

/** Starts a Markdown table and returns the function that prints a row. */
export function table(title, columns) {
  const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
  console.log(`\n### ${title}\n`);
  row(...columns);
  row(...columns.map(() => '---'));
  return row;
}
