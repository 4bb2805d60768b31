import { fileText } from '../../core/documents/file-text.js';
import { parseJson } from '../../core/documents/parse-json.js';
import { toOmniError } from '../../core/errors.js';
import type { Call, Commands } from '../commands/command.js';
import type { Context } from '../context.js';
import { ALL_TOPICS, type Entry, type Table, type Write } from '../storage.js';
import { BACKED_UP, readBackup, refusal, writeBackup } from './backup-format.js';
import { importWrites, MERGED } from './backup-merge.js';
import { DamagedBackup, parseBackup } from './backup-reader.js';
import { optionalText, valueParameter } from './parameters.js';

const PLACE = 'The file to import';
const MOST_ATTEMPTS = 5;

async function readTables({ storage }: Context, tables: readonly Table[]): Promise<Map<Table, Entry[]>> {
  return new Map(
    await Promise.all(tables.map(async (table) => [table, await storage.list(table, '')] as const)),
  );
}

/** A file, its text or its parsed content. Posted as the body, that has become the parameters. */
async function givenBackup(call: Call): Promise<unknown> {
  const given = valueParameter(call, 'file') ?? call.parameters;
  if (!(given instanceof Blob)) return typeof given === 'string' ? parseJson(given, PLACE) : given;
  try {
    return await parseBackup(given);
  } catch (fault) {
    // An editor may have given it another encoding, or comments. That is read as one text, if it is short enough.
    return fileText(given, PLACE)
      .then((text) => parseJson(text, PLACE))
      .catch((thrown: unknown) => {
        const isBetterNamed = fault instanceof DamagedBackup || toOmniError(thrown).code !== 'parse';
        throw isBetterNamed ? refusal(`is damaged: ${toOmniError(fault).message}`) : thrown;
      });
  }
}

async function restore(imported: Write[], replaces: boolean, context: Context): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    const tables = await readTables(context, replaces ? BACKED_UP : MERGED);
    const writes = importWrites(imported, tables, replaces);
    const paths = writes.filter(({ table }) => table === 'properties').map(({ key }) => `property:${key}`);
    try {
      await context.commit({ writes, topics: [...paths, ...ALL_TOPICS] });
      return;
    } catch (thrown) {
      // A process has moved on since it was read.
      if (toOmniError(thrown).code !== 'conflict' || attempt === MOST_ATTEMPTS) throw thrown;
    }
  }
}

export const commands: Commands = {
  'store.export': {
    run: async ({ context }) =>
      writeBackup(
        await readTables(context, BACKED_UP),
        `store-${new Date().toISOString().slice(0, 10)}.json`,
      ),
  },
  'store.import': {
    async run(call) {
      const { parameters, context } = call;
      const imported = await readBackup(await givenBackup(call));
      await restore(imported, optionalText(parameters, 'replace') === 'true', context);
      return { imported: imported.length };
    },
  },
};
