const fixscale = require('fixscale');
const { Big } = require('fixscale/bigdecimal');

test('both entries share one live precision under Jest', () => {
  fixscale.setPrecisionScale(4);
  expect(fixscale.decimals).toBe(4);
  expect(fixscale.toFixed(fixscale.exp(Big(1).toScaled()))).toBe('2.7183');
  expect(() => fixscale.ln(0n)).toThrow(RangeError);
});
