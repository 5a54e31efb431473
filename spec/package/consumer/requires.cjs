const assert = require('node:assert/strict');
const fixscale = require('fixscale');
const { Big } = require('fixscale/bigdecimal');

fixscale.setPrecisionScale(3);
assert.equal(fixscale.decimals, 3);
assert.equal(fixscale.sqrt(Big(2).toScaled()), 1414n);
