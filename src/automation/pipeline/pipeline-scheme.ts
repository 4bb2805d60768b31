import { OmniError, toOmniError } from '../../core/errors.js';
import type { FetchInit } from '../../core/uri/fetcher.js';
import type { Context } from '../context.js';
import type { Scheme } from '../schemes.js';
import { queryValues, replyAs, splitCall } from './call-uri.js';
import { runChain } from './chain.js';
import { runPipeline } from './run.js';
import { runStored } from './stored.js';

/** `$uri:pipeline:PATH?k=v` runs a stored pipeline, `$uri:pipeline:` the posted one, and `?a="k:v"&b=""` a chain. */
export const pipelineScheme: Scheme = async (rest, init, context) => {
  const { as, signal } = init;
  try {
    return await replyAs(as, await run(rest, init, signal ? context.with({ signal }) : context));
  } catch (thrown) {
    throw signal?.aborted ? thrown : toOmniError(thrown, `$uri:pipeline:${splitCall(rest).target}`);
  }
};

function run(rest: string, { body, method = 'get' }: FetchInit, context: Context): Promise<unknown> {
  const { target, query } = splitCall(rest);
  const vars = queryValues(query);
  const request = { method: method.toUpperCase(), params: vars, headers: {} };
  if (target) return runStored(target, { body, vars, request }, context);
  const isPosted = body !== undefined && body !== null;
  if (query && (!isPosted || /^[^=&]+=("|%22)/.test(query))) return runChain(query, body, context);
  if (isPosted) return runPipeline(body, { vars, request }, context);
  throw new OmniError('uri', '$uri:pipeline: needs the path of a pipeline, or a pipeline as its body.');
}
