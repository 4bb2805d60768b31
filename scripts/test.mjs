// Usage: node scripts/test.mjs PART[,PART...] [--no-build] [FILE...] [--option=for-the-runner...]
import { spawnSync } from 'node:child_process';
import { globSync } from 'tinyglobby';

const nodeTest = ['--import=tsx', '--test', '--test-reporter=spec'];
const pageTest = [...nodeTest, '--test-concurrency=1'];
const webTest = ['node_modules/@web/test-runner/dist/bin.js', '--config=test/web-test-runner.config.mjs'];

const browser = { folders: '{elements,widgets,ui}', runner: webTest, builds: ['build'] };
const parts = {
  node: { folders: '{core,backends,automation}', runner: nodeTest, builds: [] },
  browser,
  firefox: { ...browser, env: { TEST_BROWSER: 'firefox' } },
  e2e: { folders: 'e2e', runner: pageTest, builds: ['build'] },
  camunda: { folders: 'camunda', runner: pageTest, builds: ['build'] },
  hosts: { folders: '{package,hosts}', runner: pageTest, builds: ['build', 'build:types'] },
};

const [names, ...args] = process.argv.slice(2);
const chosen = names.split(',');
const options = args.filter((arg) => arg.startsWith('-') && arg !== '--no-build');
const givenFiles = args.filter((arg) => !arg.startsWith('-'));
const unsteady = [];

function passes(name) {
  const { folders, runner, env } = parts[name];
  const files = givenFiles.length > 0 ? givenFiles : globSync(`test/${folders}/**/*.test.ts`).sort();
  console.log(`\n== ${name} tests`);
  if (files.length === 0) {
    console.error(`There are no tests in test/${folders}.`);
    return false;
  }
  const run = (some) =>
    spawnSync(process.execPath, [...runner, ...options, ...some], {
      stdio: 'inherit',
      env: { ...process.env, ...env },
    }).status === 0;
  if (!process.env.CI || runner === nodeTest) return run(files);

  // On a shared machine, a real browser now and then misses a click. A fault that shows twice fails the run.
  const batches = runner === pageTest ? files.map((file) => [file]) : [files];
  const stillFailing = batches.filter((batch) => {
    if (run(batch)) return false;
    const label = runner === pageTest ? batch[0] : `${name} tests`;
    console.error(`\n== ${label} failed; one more try`);
    if (!run(batch)) return true;
    unsteady.push(label);
    return false;
  });
  return stillFailing.length === 0;
}

if (chosen.length > 1 && givenFiles.length > 0) {
  console.error(`To run single files, use ${chosen.map((name) => `test:${name}`).join(', ')}.`);
  process.exit(1);
}

for (const script of new Set(
  args.includes('--no-build') ? [] : chosen.flatMap((name) => parts[name].builds),
)) {
  if (spawnSync(`npm run ${script}`, { shell: true, stdio: 'inherit' }).status !== 0) process.exit(1);
}

const failed = chosen.filter((name) => !passes(name));
if (unsteady.length > 0) console.error(`\nPassed only at the second try: ${unsteady.join(', ')}`);
if (failed.length > 0) {
  console.error(`\nFailed: ${failed.join(', ')} tests`);
  process.exitCode = 1;
}
