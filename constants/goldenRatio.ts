import { Ball } from '../lib/ball/ball';
import { realSqrt } from '../lib/ball/sqrt';
import { cached, type Constant } from './cache';

export const goldenRatio: Constant = /* @__PURE__ */ cached((bits) => realSqrt(Ball.exact(1.25, bits)).add(0.5));
