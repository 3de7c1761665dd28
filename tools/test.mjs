// `npm test`: the package checks in Node, then the browser tests, then one line with the counts of both.
import { startTestRunner } from '@web/test-runner';
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { run } from 'node:test';
import { spec } from 'node:test/reporters';

const HELP = `Usage: npm test [-- FLAGS]

Builds the package, checks it, the stories and the framework apps from Node (test/node/*.spec.mjs), and runs the
browser tests (test/**/*.test.js).
With flags, only the browser tests run, and the flags go to web-test-runner:

  --files GLOB   only these test files
  --watch        run again on every change

The browser is CHROME_PATH, else a Chrome or Chromium on the PATH, else the one that npm installed.
\`npm run test:firefox\` runs the browser tests in FIREFOX_PATH, else a Firefox on the PATH, with the same flags.`;

const counts = { passed: 0, failed: 0 };
const record = (hasPassed) => counts[hasPassed ? 'passed' : 'failed']++;

async function runNodeTests() {
  if (spawnSync('npm run --silent build', { shell: true, stdio: 'inherit' }).status !== 0) {
    console.error('The build failed, so the package could not be checked.');
    record(false);
    return;
  }
  const files = readdirSync('test/node').filter((file) => file.endsWith('.spec.mjs'));
  const events = run({ files: files.map((file) => `test/node/${file}`) });
  const isTest = ({ details, skip, todo }) => details.type !== 'suite' && !skip && !todo;
  events.on('test:pass', (event) => isTest(event) && record(true));
  // A suite fails by itself when one of its hooks throws.
  events.on('test:fail', ({ details }) => details.error.failureType !== 'subtestsFailed' && record(false));
  for await (const text of events.compose(spec)) process.stdout.write(text);
}

function recordSuite({ tests, suites }) {
  for (const test of tests) if (!test.skipped) record(test.passed);
  suites.forEach(recordSuite);
}

async function runBrowserTests() {
  const runner = await startTestRunner({ autoExitProcess: false });
  if (!runner) {
    record(false);
    return;
  }
  const failedBefore = counts.failed;
  const hasPassed = await new Promise((resolve) => runner.on('stopped', resolve));
  for (const { testResults, errors } of runner.sessions.all()) {
    if (testResults) recordSuite(testResults);
    // A file that did not load or finish has no failed test to count.
    if (errors.length > 0) record(false);
  }
  if (!hasPassed && counts.failed === failedBefore) record(false);
}

const flags = process.argv.slice(2);
if (flags.includes('--help')) {
  console.log(HELP);
} else {
  if (flags.length === 0 && process.env.TEST_BROWSER !== 'firefox') await runNodeTests();
  await runBrowserTests();
  console.log(`${counts.passed} passed, ${counts.failed} failed`);
  process.exit(counts.failed === 0 ? 0 : 1);
}
