import { OmniError } from '../../core/errors.js';
import { asNumber, asText, isObject, member } from '../../core/json.js';
import { refuse } from './allowance.js';
import { asWords, detectJson } from './values.js';

type LastResort = { action: 'THROW' | 'IGNORE' | 'LOG' } | { action: 'ROLLBACK'; pipeline: string };

export type ErrorPolicy = LastResort & { retries: number; waitSeconds: number };

const MAX_RETRIES = 100;
export const MAX_WAIT_SECONDS = 600;

export function readPolicy(given: unknown): ErrorPolicy {
  const policy = detectJson(given);
  if (actionOf(policy) !== 'RETRY') return { ...lastResort(policy), retries: 0, waitSeconds: 0 };
  const retries = asNumber(member(policy, 'times')) ?? 1;
  const waitSeconds = asNumber(member(policy, 'wait')) ?? 3;
  if (retries > MAX_RETRIES) refuse('"times" is above', MAX_RETRIES, 'retries');
  if (waitSeconds > MAX_WAIT_SECONDS) refuse('"wait" is above', MAX_WAIT_SECONDS, 'seconds');
  return { ...lastResort(member(policy, 'then')), retries, waitSeconds };
}

function lastResort(policy: unknown): LastResort {
  const action = actionOf(policy);
  if (action === 'THROW' || action === 'IGNORE' || action === 'LOG') return { action };
  const pipeline = asText(member(policy, 'pipeline'));
  if (action === 'ROLLBACK' && pipeline) return { action, pipeline };
  const cause =
    action === 'ROLLBACK'
      ? 'ROLLBACK needs a "pipeline"'
      : `"${action}" is not THROW, IGNORE, LOG, ROLLBACK or a single RETRY`;
  throw new OmniError('pipeline', `${cause}.`);
}

function actionOf(policy: unknown): string {
  const action = isObject(policy) ? member(policy, 'action') : policy;
  return asWords(action ?? 'THROW')
    .trim()
    .toUpperCase();
}

/** What `exception` holds in an `except` or `finally` block, and in a rollback pipeline. */
export function describeFailure(error: OmniError): {
  type: string;
  message: string;
  statusCode: number | null;
} {
  const type = error.code === 'pipeline' ? asText(member(error.body, 'type')) : undefined;
  return { type: type ?? error.code, message: error.message, statusCode: error.status ?? null };
}
