// npm runs this for `npm pack` and for an install from a git URL, which need dist/. It also runs it after
// each install in the checkout, which does not.
import { execSync } from 'node:child_process';

const { npm_command: command, npm_config_local_prefix: installRoot } = process.env;
const installsCheckout = ['ci', 'install'].includes(command) && installRoot === process.cwd();

if (!installsCheckout) {
  // The output goes to stderr, since tools read the tarball's name from the stdout of `npm pack`.
  execSync('npm run build && npm run build:types', { stdio: ['ignore', process.stderr, process.stderr] });
}
