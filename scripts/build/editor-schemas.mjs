import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const FOLDER = 'src/editor-schemas';

/** Copies the schemas for editors into one folder, since they refer to each other by file name. */
export function editorSchemas(outputFolder) {
  return {
    name: 'editor-schemas',
    generateBundle() {
      for (const file of readdirSync(FOLDER)) {
        const source = readFileSync(join(FOLDER, file));
        this.emitFile({ type: 'asset', fileName: `${outputFolder}/${file}`, source });
      }
    },
  };
}
