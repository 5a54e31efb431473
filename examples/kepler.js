// Solves Kepler's equation M = E − e sin E to 60 decimals by Newton's method, for an orbit as eccentric as a comet's.
import { A, abs, atan2, cos, div, mul, setPrecisionScale, sin, sqrt, toFixed } from 'fixscale';

// Each call is correctly rounded, but a chain of calls adds up their roundings: hence ten more decimals.
const SHOWN = 60;
setPrecisionScale(SHOWN + 10);

const eccentricity = A('0.967');
const meanAnomaly = A('0.25');

let anomaly = A(1);
let step;
do {
  const residual = anomaly - mul(eccentricity, sin(anomaly)) - meanAnomaly;
  step = div(residual, A(1) - mul(eccentricity, cos(anomaly)));
  anomaly -= step;
} while (abs(step) > A(`1e-${SHOWN + 5}`));

const minorAxis = sqrt(A(1) - mul(eccentricity, eccentricity));
const trueAnomaly = atan2(mul(minorAxis, sin(anomaly)), cos(anomaly) - eccentricity);

console.log('eccentric anomaly', toFixed(anomaly, SHOWN));
console.log('true anomaly     ', toFixed(trueAnomaly, SHOWN));
