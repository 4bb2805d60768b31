import type { LabelPair } from '../../automation/workflow/labels.js';
import { OmniError } from '../../core/errors.js';
import { numberFrom, type ExactNumber } from '../../core/exact-number.js';
import { fold } from '../../core/text/fold.js';
import type { DefinitionDto } from './definitions.js';
import { taggedPairs } from './labels.js';
import type { Session } from './session.js';
import { literally, type Condition } from './task-query.js';
import { isLong } from './variables.js';

/** Each word costs the engine's database a group of joins. */
const MOST_WORDS = 20;

/** One condition for each word: it is in the task's texts, its process's name or a variable that a card shows. */
export async function searchConditions(
  search: string,
  asked: LabelPair[],
  session: Session,
): Promise<Condition[]> {
  const words = [...new Set(search.split(/\s+/).filter(Boolean))];
  if (words.length === 0) return [];
  if (words.length > MOST_WORDS)
    throw new OmniError('limit', `A search may have at most ${MOST_WORDS} words.`);

  const { rest, definitions, fetch } = session;
  const processes = await rest.list<DefinitionDto>('process-definition', { query: { latestVersion: true } });
  const tagged = await Promise.all(
    processes.map(async ({ id }) => taggedPairs(await definitions.get(id), fetch)),
  );
  const variables = [...new Set([...asked, ...tagged.flat()].flat())];

  return words.map((word) => {
    const like = `%${literally(word)}%`;
    const keys = processes.filter(({ name }) => fold(name ?? '').includes(fold(word))).map(({ key }) => key);
    const tests = [
      { operator: 'like', value: like },
      ...numberIn(word).map((value) => ({ operator: 'eq', value })),
    ];
    return {
      taskId: word,
      processInstanceId: word,
      nameLike: like,
      descriptionLike: like,
      assigneeLike: like,
      processInstanceBusinessKeyLike: like,
      ...(keys.length > 0 && { processDefinitionKeyIn: keys }),
      processVariables: variables.flatMap((name) => tests.map((test) => ({ name, ...test }))),
      variableValuesIgnoreCase: true,
    };
  });
}

/** The engine compares a variable with a `Long` or a `Double`, and refuses a longer number. */
function numberIn(word: string): (number | ExactNumber)[] {
  if (/^-?\d{1,9}(\.\d+)?$/.test(word)) return [Number(word)];
  return /^-?[1-9]\d+$/.test(word) ? [numberFrom(word)].filter(isLong) : [];
}
