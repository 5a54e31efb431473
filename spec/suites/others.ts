import { runSuite } from '../support/suites';

runSuite('others');
