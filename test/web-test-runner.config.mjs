import { createServer } from 'node:net';
import { fileURLToPath } from 'node:url';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { chromeLauncher } from '@web/test-runner-chrome';
import { listen } from '../scripts/listen.mjs';
import { serveStatic } from '../scripts/static-files.mjs';
import { chromeOptions, firefoxOptions } from './support/browser-path.mjs';
import { mockApiMiddleware } from './support/mock-api.mjs';

const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

async function freePort() {
  const probe = createServer();
  const { port } = new URL(await listen(probe));
  await new Promise((closed) => probe.close(closed));
  return Number(port);
}

async function launcher() {
  if (process.env.TEST_BROWSER !== 'firefox') return chromeLauncher({ launchOptions: await chromeOptions() });
  return Object.assign(chromeLauncher({ launchOptions: firefoxOptions() }), { name: 'Firefox' });
}

/** The runner would rewrite the bundle's imports; the tests should get the bytes that users get. */
function untouchedBundle(context, next) {
  if (!context.path.startsWith('/dist/')) return next();
  context.respond = false;
  serveStatic(context.req, context.res);
}

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

/** Ends the run with one plain line. A file that fails outside its tests, say on import, is one failure. */
function totalsReporter() {
  return {
    stop({ sessions }) {
      let [passed, failed] = [0, 0];
      for (const session of sessions) {
        const tests = testsOf(session.testResults).filter(({ skipped }) => !skipped);
        const good = tests.filter((test) => test.passed).length;
        passed += good;
        failed += Math.max(tests.length - good, session.passed ? 0 : 1);
      }
      process.once('exit', () => console.log(`${passed} passed, ${failed} failed`));
    },
  };
}

export default {
  rootDir: fromRoot(''),
  // Given 'localhost' or '127.0.0.1', the runner listens on every interface. This spelling it takes literally.
  hostname: '127.1',
  port: await freePort(),
  browsers: [await launcher()],
  // The tests use real focus and real keys, which only one page can have.
  concurrency: 1,
  nodeResolve: { exportConditions: ['production'] },
  plugins: [esbuildPlugin({ ts: true, target: 'es2022', tsconfig: fromRoot('tsconfig.json') })],
  middleware: [untouchedBundle, mockApiMiddleware()],
  reporters: [defaultReporter(), totalsReporter()],
  testFramework: { config: { timeout: 10_000 } },
  browserStartTimeout: 90_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: 300_000,
};
