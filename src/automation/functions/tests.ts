import { OmniError, toOmniError } from '../../core/errors.js';
import type { Context } from '../context.js';
import { listProperties } from '../store/reading.js';
import { codeOf, deploymentToCall } from './deploy.js';
import { readHeader } from './header.js';
import { runJob } from './jobs.js';
import { ALL_SCRIPTS, readName, scriptAt } from './names.js';
import { listDeployments } from './records.js';

interface Verdict {
  name: string;
  status: 'passed' | 'failed';
  message?: string;
}

const HAS_TESTS = /^(async[ \t]+)?def[ \t]+test_/m;

/** Runs the `test_` functions of an app, a script or all scripts, or one of them. */
export async function runTests(name: string | undefined, context: Context): Promise<object> {
  const one = name?.includes(':') ? readName(name) : undefined;
  // Asked for by name, a script that is not there is the caller's mistake, and no failed test.
  if (one) await deploymentToCall(one.script, context);
  const tests: Verdict[] = [];
  const attempt = async (subject: string, work: () => Promise<void>): Promise<void> => {
    try {
      await work();
    } catch (thrown) {
      context.signal?.throwIfAborted();
      if (thrown instanceof OmniError && thrown.code === 'config') throw thrown;
      tests.push({ name: subject, status: 'failed', message: toOmniError(thrown).message });
    }
  };
  for (const script of one ? [one.script] : await scriptsWithTests(name, context)) {
    await attempt(script, async () => {
      const deployment = await deploymentToCall(script, context);
      const members = one?.member ? [one.member] : await runJob(deployment, { action: 'tests' }, context);
      for (const member of members as string[]) {
        await attempt(`${script}:${member}`, async () => {
          await runJob(deployment, { action: 'call', member }, context);
          tests.push({ name: `${script}:${member}`, status: 'passed' });
        });
      }
    });
  }
  const passed = tests.filter(({ status }) => status === 'passed').length;
  return { passed, failed: tests.length - passed, tests };
}

async function scriptsWithTests(app: string | undefined, context: Context): Promise<string[]> {
  const deployed = await listDeployments(context);
  const names = new Set(deployed.flatMap(({ name, code }) => (HAS_TESTS.test(code) ? [name] : [])));
  for (const { path, content } of await listProperties(ALL_SCRIPTS, context)) {
    const [name, code] = [scriptAt(path), await codeOf(content)];
    if (!name || !HAS_TESTS.test(code)) continue;
    const header = await readHeader(name, code).catch(() => undefined);
    if (header?.autoDeploy !== false) names.add(name);
  }
  return [...names].filter((name) => !app || name.startsWith(`${app}:`)).sort();
}
