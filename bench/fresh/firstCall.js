// node firstCall.js NAME DECIMALS: one call in a process that has computed nothing yet.
import * as fixscale from '../../dist/index.js';
import { argumentPool } from '../measure.js';

const [name, decimals] = [process.argv[2], Number(process.argv[3])];
fixscale.setPrecisionScale(decimals);
const x = fixscale.A(argumentPool(1, decimals, [2.2, 2.4])[0]);

const start = performance.now();
const result = name in fixscale ? fixscale[name](x) : fixscale.getConstant(name);
const ms = performance.now() - start;
const megabytes = process.resourceUsage().maxRSS / 1024;
console.log(JSON.stringify({ ms, megabytes, ending: String(result).slice(-20, -5) }));
