import { OmniError } from '../../core/errors.js';
import { writeJson } from '../../core/exact-number.js';
import { isObject, sameJson } from '../../core/json.js';
import type { AutomationEvent } from '../context.js';
import { evaluatePel } from '../pel.js';
import { pause, refuse } from '../pipeline/allowance.js';
import { isReference, load } from '../pipeline/fill.js';
import { MAX_WAIT_SECONDS } from '../pipeline/on-error.js';
import { setTraced, tracedAt } from '../pipeline/origin.js';
import { runStored } from '../pipeline/stored.js';
import { asWords, copyValue, holds, numberIn } from '../pipeline/values.js';
import { optionalText, requiredText } from '../store/parameters.js';
import { choice, count, data, flag, isGiven, wrongParameter } from './arguments.js';
import type { Call, Command, Commands } from './command.js';
import { pairsAsMap } from './pairs.js';
import { valueCommands } from './values.js';

const CONSOLE_METHODS = {
  info: 'info',
  trace: 'debug',
  debug: 'debug',
  warn: 'warn',
  error: 'error',
} as const;

const runAnother: Command = {
  defaultParameter: 'path',
  run({ parameters, context, onResult }) {
    const [vars, headers] = ['vars', 'headers'].map((name) => pairsAsMap(parameters, name));
    const input = { vars, headers, request: parameters.request, onResult };
    setTraced(input, 'body', tracedAt(parameters, 'input'));
    return runStored(requiredText(parameters, 'path', 'key'), input, context);
  },
};

const send: Command = {
  defaultParameter: 'key',
  async run({ parameters, context }) {
    const payload = copyValue(await data(parameters, 'payload' in parameters ? 'payload' : 'input')) ?? {};
    const key = requiredText(parameters, 'key', 'eventKey');
    const event: AutomationEvent = { key, payload: isObject(payload) ? payload : { value: payload } };
    await context.commit({ events: [event], awaitsListeners: !flag(parameters, 'async', true) });
  },
};

const resolve: Command = {
  defaultParameter: 'uri',
  run({ parameters: { uri }, context }) {
    if (isReference(uri)) return load(uri, context);
    throw wrongParameter('uri', 'must start with $uri:');
  },
};

export const commands: Commands = {
  ...valueCommands,
  'pipeline.run': runAnother,
  'pipeline.start': runAnother,
  'event.send': send,
  'message.send': send,
  assert: { defaultParameter: 'true', conditions: ['true', 'false'], run: assert },
  error: {
    defaultParameter: 'message',
    run({ parameters }) {
      throw failure(optionalText(parameters, 'type'), parameters.message, 'The pipeline reports an error.');
    },
  },
  log: {
    defaultParameter: 'message',
    run({ parameters }) {
      const level = choice(parameters, 'level', ['info', 'trace', 'debug', 'warn', 'error']);
      console[CONSOLE_METHODS[level]]('%s', asWords(parameters.message ?? parameters.input));
    },
  },
  resolve,
  'content.get': resolve,
  datetime: {
    defaultParameter: 'format',
    run({ parameters, context }) {
      const format = optionalText(parameters, 'format');
      return evaluatePel(format ? '@date.now(format)' : '@date.now()', { format }, context);
    },
  },
  wait: {
    defaultParameter: 'ms',
    run({ parameters, context }) {
      const milliseconds = count(parameters, 'ms') ?? 0;
      if (milliseconds > MAX_WAIT_SECONDS * 1000)
        refuse('the wait is longer than', MAX_WAIT_SECONDS, 'seconds');
      return pause(milliseconds, context.signal);
    },
  },
};

function assert({ parameters }: Call): void {
  const checks = [
    ['true', () => !holds(parameters.true) && 'the condition does not hold'],
    ['false', () => holds(parameters.false) && 'the condition holds'],
    [
      'expect',
      () => difference(parameters.expect, 'actual' in parameters ? parameters.actual : parameters.input),
    ],
    [
      'equals',
      () => difference(parameters.equals, 'value' in parameters ? parameters.value : parameters.input),
    ],
  ] as const;
  const outcomes = checks.filter(([name]) => name in parameters).map(([, check]) => check());
  if (outcomes.length === 0)
    throw wrongParameter('true', 'is missing, and so are "false", "expect" and "equals"');
  const fault = outcomes.find(Boolean);
  if (!fault) return;
  throw failure('assert', parameters.message, `The assertion fails: ${fault}.`);
}

/** The body's `message` is shown to visitors, so it holds only what the author has written for them. */
function failure(type: string | undefined, given: unknown, usual: string): OmniError {
  const message = asWords(given ?? usual);
  return new OmniError('pipeline', message, { body: isGiven(given) ? { type, message } : { type } });
}

function difference(expected: unknown = null, actual: unknown = null): string | false {
  const isSameNumber =
    typeof expected !== typeof actual && sameJson(numberIn(expected), numberIn(actual) ?? NaN);
  if (isSameNumber || sameJson(expected, actual)) return false;
  const [wanted, found] = [expected, actual].map((value) => writeJson(value).slice(0, 200));
  return `expected ${wanted}, but found ${found}`;
}
