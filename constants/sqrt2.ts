import { Ball } from '../lib/ball/ball';
import { realSqrt } from '../lib/ball/sqrt';
import { cached, type Constant } from './cache';

export const sqrt2: Constant = /* @__PURE__ */ cached((bits) => realSqrt(Ball.exact(2, bits)));
