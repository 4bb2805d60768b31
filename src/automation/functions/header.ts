import { OmniError, toOmniError } from '../../core/errors.js';
import { isObject, member, textOf, type Json } from '../../core/json.js';
import type { Context } from '../context.js';

export interface Header {
  autoDeploy: boolean;
  env: [name: string, written: string][];
}

const OLDER_OPT_OUT = 'pipeforce-faas:auto-deploy=false';

/** Reads the `faasConfig` in a script's leading comments. */
export async function readHeader(script: string, code: string): Promise<Header> {
  const lines = code.split(/\r\n?|\n/);
  const end = lines.findIndex((line) => !/^\s*(#|$)/.test(line));
  const comments = lines.slice(0, end < 0 ? undefined : end).map((line) => line.replace(/^\s*#/, ''));
  const refuse = (cause: string): never => {
    throw new OmniError('function', `${script}: its faasConfig ${cause}`, { status: 400 });
  };
  const config =
    (await parseConfig(comments).catch((thrown: unknown) =>
      refuse(`is not valid YAML: ${toOmniError(thrown).message}`),
    )) || {};
  const env = member(config, 'env') || {};
  if (!isObject(config) || !isObject(env)) return refuse('and the "env" in it must hold NAME: VALUE lines.');
  return {
    autoDeploy:
      !/^(false|no|off)$/i.test(textOf(config.autoDeploy)) &&
      !comments.some((line) => line.trim() === OLDER_OPT_OUT),
    env: Object.entries(env).map(([name, value]) => [
      name,
      typeof value === 'string' ? value : JSON.stringify(value),
    ]),
  };
}

/** The block ends at the first comment that is indented no deeper than its key. */
async function parseConfig(comments: readonly string[]): Promise<Json | undefined> {
  const start = comments.findIndex((line) => /^\s*faasConfig\s*:/.test(line));
  const depth = comments[start]?.search(/\S/);
  if (depth === undefined) return undefined;
  const end = comments.findIndex((line, at) => at > start && line.trim() && line.search(/\S/) <= depth);
  // Blank lines stand in for the comments before, so that an error has the script's line number.
  const text = '\n'.repeat(start) + comments.slice(start, end < 0 ? undefined : end).join('\n');
  const { parse } = await import('yaml');
  // With this schema every value is text, so that `007` and `1.10` reach Python as they are written.
  return member(parse(text, { schema: 'failsafe', logLevel: 'error' }), 'faasConfig');
}

/** The variables with their secrets. These are looked up for each call, and never stored. */
export async function environmentOf(
  script: string,
  code: string,
  context: Context,
): Promise<[name: string, value: string][]> {
  const { env } = await readHeader(script, code);
  return Promise.all(
    env.map(async ([name, written]): Promise<[string, string]> => {
      if (!written.startsWith('$uri:')) return [name, written];
      try {
        return [name, textOf((await context.fetch(written, { as: 'text' })) as Json)];
      } catch (cause) {
        const message = `${script} cannot be deployed, as ${name} has no value: ${toOmniError(cause).message}`;
        throw new OmniError('function', message, { status: 500, cause });
      }
    }),
  );
}
