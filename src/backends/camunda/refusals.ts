import { OmniError } from '../../core/errors.js';
import { asText, isList, isObject, member } from '../../core/json.js';

/** The engine answers most refusals with status 500, so only its words tell them apart. */
const GONE =
  /^(Cannot \w+ task \S+: )?Cannot find task with id|^(ENGINE-\d+ )?(task|execution) \S+ doesn't exist/i;
const OVERTAKEN =
  /^(TaskAlreadyClaimed|OptimisticLocking)Exception|updated by another transaction|locked by worker/;
const ENGINE_EXCEPTION =
  /^(Rest|ProcessEngine|Parse|InvalidRequest|NullValue|BadUserRequest|Suspended\w*)Exception$/;

const ATTEMPTS = 5;

/** Whether the engine itself said that a thing is not there; a wrong URL also gets a 404. */
export function isMissing(thrown: unknown): boolean {
  return thrown instanceof OmniError && thrown.code === 'workflow' && thrown.status === 404;
}

export function undefinedIfMissing(thrown: unknown): undefined {
  if (isMissing(thrown)) return undefined;
  throw thrown;
}

/** Tries `step` again if another transaction came between. The engine has then undone all of it. */
export async function retryingConflicts<Result>(step: () => Promise<Result>): Promise<Result> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await step();
    } catch (thrown) {
      const isFromEngine =
        thrown instanceof OmniError && thrown.code === 'conflict' && thrown.body !== undefined;
      if (!isFromEngine || attempt === ATTEMPTS) throw thrown;
    }
  }
}

/** The engine's own refusal as the error that the workflow commands promise. */
export function translated(error: OmniError): OmniError {
  const { uri, status = 0, body } = error;
  const [type, words] = [asText(member(body, 'type')), asText(member(body, 'message'))];
  if (!type || !words) return error;
  const details = { uri, body, cause: error };
  if (OVERTAKEN.test(`${type} ${words}`))
    return new OmniError('conflict', words, { ...details, status: 409 });
  if (GONE.test(words)) return new OmniError('workflow', words, { ...details, status: 404 });
  const isRefusal = ENGINE_EXCEPTION.test(type) && status !== 401 && status !== 403;
  if (!isRefusal)
    return new OmniError('status', `${uri} answered with status ${status}: ${words}`, { ...details, status });
  return new OmniError('workflow', parseErrors(body) ?? words, { ...details, status });
}

/** The summary of a refused deployment gives lines of the rewritten XML. The details name the elements. */
function parseErrors(body: unknown): string | undefined {
  const details = member(body, 'details');
  const errors = Object.values(isObject(details) ? details : {}).flatMap((report) => {
    const list = member(report, 'errors');
    return isList(list) ? list : [];
  });
  const lines = errors.map((error) => {
    const id = asText(member(error, 'mainElementId'));
    return `${id ? `"${id}": ` : ''}${asText(member(error, 'message')) ?? ''}`;
  });
  return lines.length ? lines.join('\n') : undefined;
}
