import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { A, decimals, ln, toFixed } from 'fixscale';
import { Big } from 'fixscale/bigdecimal';

const required = createRequire(import.meta.url)('fixscale');

required.setPrecisionScale(5);
assert.equal(decimals, 5);
assert.equal(required.precisionScale, 100000n);
assert.equal(toFixed(ln(A(2))), '0.69315');
assert.equal(Big('1.5').toScaled(), 150000n);
