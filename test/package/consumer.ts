import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const CHECKOUT = process.cwd();

/** Resolves nothing from the checkout, and is removed when the process ends. */
export function scratchFolder(...sources: string[]) {
  const folder = mkdtempSync(join(tmpdir(), 'omni-consumer-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  for (const source of sources) cpSync(source, folder, { recursive: true });
  return folder;
}

/** Runs a command line, fails with its output unless it succeeds, and returns what it printed. */
export function run(command: string, cwd: string, env: object = {}) {
  const options = { cwd, shell: true, encoding: 'utf8', env: { ...process.env, ...env } } as const;
  const { status, stdout, stderr } = spawnSync(command, options);
  assert.equal(status, 0, `${command}\n${stdout}${stderr}`);
  return { stdout, stderr };
}

/** Packs dist/ as it has been built. */
export function pack() {
  const folder = scratchFolder();
  const { stdout } = run(`npm pack --ignore-scripts --pack-destination "${folder}"`, CHECKOUT);
  return join(folder, stdout.trim());
}

export function install(source: string, folder: string) {
  run(`npm install --no-save --no-audit --no-fund --prefer-offline "${source}"`, folder);
}
