/** Laying out more text than this would freeze the page; copying still gives every digit. */
const MAX_SHOWN = 60_000;
const SHOWN_AT_END = 600;

function inGroups(digits, size, first = size) {
  const groups = [digits.slice(0, first)];
  for (let at = first; at < digits.length; at += size) groups.push(digits.slice(at, at + size));
  return groups.join(' ');
}

/** Integer digits in threes and decimals in fives, a form that the library reads back. */
export function grouped(output) {
  const text = output.replace(/(?<![\d.]|e[+-])(\d+)(?:\.(\d+))?/g, (_, whole, fraction) => {
    return inGroups(whole, 3, whole.length % 3 || 3) + (fraction ? `.${inGroups(fraction, 5)}` : '');
  });
  if (text.length <= MAX_SHOWN) return text;
  return `${text.slice(0, MAX_SHOWN)}\n… (Copy digits gives them all) …\n${text.slice(-SHOWN_AT_END)}`;
}
