import { setPrecisionScale, setRoundingMode } from '../../lib';

afterEach(() => {
  setPrecisionScale(20);
  setRoundingMode('HALF_EVEN');
});
