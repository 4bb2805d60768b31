import { dirname, resolve } from 'node:path';
import ts from 'typescript';

const { Private, Protected, Static } = ts.ModifierFlags;

const isPublic = (member) =>
  !(ts.getCombinedModifierFlags(member) & (Private | Protected | Static)) &&
  !/^#|^(dis)?connectedCallback$/.test(member.name?.text ?? '');

/** No class of ours is there to be extended, so a user needs only the public members of its instances. */
const publicMembersOnly = (context) => (file) => {
  const visit = (node) =>
    ts.isClassElement(node) && !isPublic(node) ? undefined : ts.visitEachChild(node, visit, context);
  return visit(file);
};

/** The entries export an element's type but not its class, a difference that bundling would lose. */
const elementsAsInterfaces = (text) =>
  text.replace(/declare (?:abstract )?class (?=\w+ extends \w*Element\b)/g, 'interface ');

/** Gives Rollup `src/NAME.d.ts` as the declarations of `src/NAME.ts`. */
export function declarations() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  const emitting = { noEmit: false, declaration: true, emitDeclarationOnly: true, stripInternal: true };
  const program = ts.createProgram(fileNames, { ...options, ...emitting });
  return {
    name: 'declarations',

    resolveId(source, importer) {
      if (source === 'lit') return resolve('scripts/types/lit.d.ts');
      if (importer && !source.startsWith('.'))
        this.error(`${importer} puts ${source} into the public types.`);
      return resolve(dirname(importer ?? '.'), source.replace(/\.js$/, '.d.ts'));
    },

    load(id) {
      const source = program.getSourceFile(id.replace(/\.d\.ts$/, '.ts'));
      if (!source) return null;
      let text;
      const keep = (_file, emitted) => (text = emitted);
      program.emit(source, keep, undefined, true, { afterDeclarations: [publicMembersOnly] });
      if (!text) this.error(`${source.fileName} has no declarations. Run "npm run typecheck".`);
      // An import that names nothing is there for its code, not its types.
      return elementsAsInterfaces(text.replace(/^import '.+';$/gm, ''));
    },
  };
}
