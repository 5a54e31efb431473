import { runSuite } from '../support/suites';

runSuite('badInput');
