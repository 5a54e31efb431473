import { runSuite } from '../support/suites';

runSuite('functions');
