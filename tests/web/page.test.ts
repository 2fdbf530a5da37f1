// All tests in the browser, which share one page.
import './pointing';
import './same';
import './typing';
