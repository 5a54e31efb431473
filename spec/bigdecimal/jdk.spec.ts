import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as library from '../../lib/bigdecimal';
import { answer } from './jdk/answer.cjs';

test('the recorded answers of the JDK', () => {
  const rows = readFileSync(join(__dirname, 'jdk/sample.txt'), 'utf8').trim().split(/\r?\n/);
  const lines = rows.map((row) => row.split(' => ')[0]);
  expect(rows).toHaveLength(3000);
  expect(lines.map((line) => `${line} => ${answer(line, library)}`)).toEqual(rows);
});
