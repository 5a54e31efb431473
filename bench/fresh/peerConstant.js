// node peerConstant.js NAME DECIMALS: MPFR's first evaluation of a constant.
import { A, setPrecisionScale } from '../../dist/index.js';
import { mpfr, mpfrNumber, mpfrText } from '../peers.js';

const [name, decimals] = [process.argv[2], Number(process.argv[3])];
const result = mpfrNumber(decimals);

const start = performance.now();
mpfr[{ pi: 'mpfr_const_pi', eulerGamma: 'mpfr_const_euler' }[name]](result, 0);
const ms = performance.now() - start;
setPrecisionScale(decimals);
console.log(JSON.stringify({ ms, ending: String(A(mpfrText(result))).slice(-20, -5) }));
