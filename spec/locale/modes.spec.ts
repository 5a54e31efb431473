import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { A, format, RoundingMode, toFixed } from '../../lib';
import { Big } from '../../lib/bigdecimal';

const page = readFileSync(join(__dirname, '../../docs/money.md'), 'utf8');
const table = /^\| Mode [^]*?\n\n/m.exec(page.replaceAll('\r', ''))[0].replaceAll('`', '').trim();
const [header, , ...rows] = table.split('\n').map((line) => line.slice(2, -2).split(' | '));

test.each(Object.values(RoundingMode))('the row of %s on the money page', (mode) => {
  const row = rows.find(([name]) => name === mode);
  for (let i = 1; i < header.length - 1; i++) {
    const text = header[i];
    const ways = [() => toFixed(A(text), 0, mode), () => Big(text).setScale(0, mode).toString()];
    if (row[i] === 'throws') {
      for (const way of ways) expect(way).toThrow(RangeError);
    } else {
      ways.push(() => format(A(text), 'en', { maximumFractionDigits: 0, roundingMode: row.at(-1) }));
      expect(ways.map((way) => way())).toEqual([row[i], row[i], row[i]]);
    }
  }
});
