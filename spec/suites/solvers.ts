import { runSuite } from '../support/suites';

runSuite('solvers');
