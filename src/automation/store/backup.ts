import { fileText } from '../../core/documents/file-text.js';
import { parseJson } from '../../core/documents/parse-json.js';
import type { Call, Commands } from '../commands/command.js';
import type { Context } from '../context.js';
import type { Entry, Table, Write } from '../storage.js';
import { BACKED_UP, readBackup, writeBackup } from './backup-format.js';
import { optionalText, valueParameter } from './parameters.js';

async function readTables({ storage }: Context): Promise<Map<Table, Entry[]>> {
  return new Map(
    await Promise.all(BACKED_UP.map(async (table) => [table, await storage.list(table, '')] as const)),
  );
}

/** A file, its text or its parsed content. Posted as the body, that has become the parameters. */
async function givenBackup(call: Call): Promise<unknown> {
  const given = valueParameter(call, 'file') ?? call.parameters;
  const text = given instanceof Blob ? await fileText(given) : given;
  return typeof text === 'string' ? parseJson(text, 'The file to import') : text;
}

export const commands: Commands = {
  'store.export': {
    run: async ({ context }) =>
      writeBackup(await readTables(context), `store-${new Date().toISOString().slice(0, 10)}.json`),
  },
  'store.import': {
    async run(call) {
      const { parameters, context } = call;
      const imported = readBackup(await givenBackup(call));
      const replaced = optionalText(parameters, 'replace') === 'true' ? [...(await readTables(context))] : [];
      const removals = replaced.flatMap(([table, entries]) =>
        entries.map(({ key }): Write => ({ table, key, value: undefined })),
      );
      // Of two writes of one key, the later one counts.
      const writes = [
        ...new Map([...removals, ...imported].map((one) => [`${one.table} ${one.key}`, one])).values(),
      ];
      const paths = writes.filter(({ table }) => table === 'properties').map(({ key }) => `property:${key}`);
      await context.commit({ writes, topics: [...paths, 'workflow', 'notification', 'log'] });
      return { imported: imported.length };
    },
  },
};
