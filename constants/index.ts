import { apery } from './apery';
import { catalan } from './catalan';
import { e } from './e';
import { eulerGamma } from './eulerGamma';
import { goldenRatio } from './goldenRatio';
import { ln10 } from './ln10';
import { ln2 } from './ln2';
import { pi } from './pi';
import { sqrt2 } from './sqrt2';

export const CONSTANTS = { pi, e, eulerGamma, ln2, ln10, sqrt2, goldenRatio, catalan, apery };
