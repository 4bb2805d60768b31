import { OmniError } from '../../core/errors.js';
import type { Call, Command, Commands } from '../commands/command.js';
import type { Context } from '../context.js';
import { optionalText, requiredText, valueParameter } from '../store/parameters.js';
import { listStored } from '../store/reading.js';
import { argumentsOf } from './arguments.js';
import {
  codeOf,
  deployByHand,
  deploymentToCall,
  followSource,
  notDeployed,
  undeployByHand,
} from './deploy.js';
import { runJob, type Task } from './jobs.js';
import { ALL_SCRIPTS, isFunctionName, readName, scriptAt } from './names.js';
import { listDeployments, readDeployment, type Deployment } from './records.js';
import { resultOf, type Result } from './result.js';
import { runTests } from './tests.js';

/** Code is taken as it is, since `f"${price}"` is Python, unless all of it is one expression. */
const EXPRESSION = /^[$#]\{.*\}$/;
const REFERENCE = /^\$uri:[\w-]+:[^\r\n]*$/;

async function callFunction(name: string, given: Partial<Task>, context: Context): Promise<Result> {
  const { script, member = 'function' } = readName(name);
  const deployment = await deploymentToCall(script, context);
  return resultOf(await runJob(deployment, { ...given, action: 'call', member }, context));
}

/** A pipeline has loaded what is written as a URI. What its expressions gave is data, even if it looks like one. */
function uriIn(value: unknown, { isPiped }: Call): string | undefined {
  return isPiped === undefined && typeof value === 'string' ? REFERENCE.exec(value.trim())?.[0] : undefined;
}

function scriptParameter({ parameters }: Call): string {
  return readName(requiredText(parameters, 'name')).script;
}

/** A save is deployed a moment later. Whoever asks right after it shall see it, or its failure. */
async function catchUp(scripts: Iterable<string | undefined>, context: Context): Promise<void> {
  for (const script of scripts) if (script) await followSource(script, context).catch(() => undefined);
}

function factsOf({ name, code, created, modified, status, statusMessage = '' }: Deployment): object {
  return {
    name,
    size: new Blob([code]).size,
    created: created / 1000,
    modified: modified / 1000,
    language: 'python',
    status: status === 'error' ? status : 'ok',
    statusMessage,
  };
}

async function describe(call: Call): Promise<Result> {
  const script = scriptParameter(call);
  await catchUp([script], call.context);
  const deployment = (await readDeployment(script, call.context))?.value;
  if (!deployment || deployment.status === 'removed') throw notDeployed(script);
  const data = { ...factsOf(deployment), content: deployment.code };
  // A hub has been seen to wrap the facts in `data`.
  return resultOf({ ...data, type: 'object', data });
}

async function list(context: Context): Promise<Result & { count: number }> {
  const stored = [...(await listStored(ALL_SCRIPTS, context)).keys()].map(scriptAt);
  const known = (await listDeployments(context)).map(({ name }) => name);
  await catchUp(new Set([...stored, ...known]), context);
  const deployed = (await listDeployments(context)).filter(({ status }) => status !== 'removed');
  return { ...resultOf(deployed.map(factsOf)), count: deployed.length };
}

export const commands: Commands = {
  'function.run': {
    defaultParameter: 'name',
    loaded: ['args'],
    switches: { args: 'evalArgs' },
    async run(call) {
      const { parameters, context } = call;
      const name = requiredText(parameters, 'name');
      const uri = uriIn(parameters.args, call);
      return callFunction(name, argumentsOf(uri ? await context.fetch(uri) : parameters.args), context);
    },
  },
  'function.put': {
    verbatim: ['code'],
    async run(call) {
      const script = scriptParameter(call);
      const written = valueParameter(call, 'code');
      const isExpression =
        call.isPiped !== undefined && typeof written === 'string' && EXPRESSION.test(written);
      const given = isExpression
        ? await (await import('../pel.js')).interpolate(written, { ...call.message }, call.context)
        : written;
      const uri = typeof given === 'string' ? REFERENCE.exec(given.trim())?.[0] : undefined;
      const code = uri ? await call.context.fetch(uri, { as: 'text' }) : given;
      if (!code || !(typeof code === 'string' || code instanceof Blob)) {
        throw new OmniError('config', `The parameter "code" must be the script of ${script}, or its $uri.`);
      }
      await deployByHand(script, await codeOf(code), call.context);
      return resultOf();
    },
  },
  'function.get': {
    defaultParameter: 'name',
    run: (call) => (optionalText(call.parameters, 'name') ? describe(call) : list(call.context)),
  },
  'function.delete': {
    defaultParameter: 'name',
    async run(call) {
      const script = scriptParameter(call);
      await catchUp([script], call.context);
      await undeployByHand(script, call.context);
      return resultOf();
    },
  },
  'test.run': {
    defaultParameter: 'name',
    run: async ({ parameters, context }) =>
      resultOf(await runTests(optionalText(parameters, 'name'), context)),
  },
};

/** A function as a command: its parameters are its arguments. */
export function find(name: string): Command | undefined {
  if (!isFunctionName(name)) return undefined;
  return {
    run({ parameters, context, isPiped }) {
      const { input, ...own } = parameters;
      return callFunction(name, { named: isPiped ? own : parameters }, context);
    },
  };
}
