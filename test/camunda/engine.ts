import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const folder = fileURLToPath(new URL('.', import.meta.url));
const QUICK_AND_SMALL = ['-Xmx256m', '-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];

/** Builds and starts an empty Camunda engine on a free loopback port. */
export async function startEngine(): Promise<{ url: string; stop(): Promise<void> }> {
  const build = spawnSync('mvn --batch-mode --quiet package', { cwd: folder, shell: true, encoding: 'utf8' });
  if (build.status !== 0) {
    throw new Error(`These tests need Java 17 and Maven, which said:\n${build.stdout}${build.stderr}`);
  }

  const java = spawn('java', [...QUICK_AND_SMALL, '-jar', 'target/engine.jar'], {
    cwd: folder,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const exited = once(java, 'exit');
  const log: string[] = [];
  const url = await new Promise<string>((resolve, reject) => {
    createInterface(java.stdout).on('line', (line) => {
      if (line.startsWith('Listening on ')) resolve(line.slice('Listening on '.length));
      else log.push(line);
    });
    exited.then(() => reject(new Error(`The engine did not start:\n${log.join('\n')}`)), reject);
  });

  return {
    url,
    async stop() {
      java.stdin.end();
      await exited;
    },
  };
}
