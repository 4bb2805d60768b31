import { baseKeymap, chainCommands, newlineInCode } from 'prosemirror-commands';
import { history, redo, undo } from 'prosemirror-history';
import { inputRules, undoInputRule } from 'prosemirror-inputrules';
import { keymap } from 'prosemirror-keymap';
import { liftListItem, sinkListItem, splitListItem } from 'prosemirror-schema-list';
import { Plugin } from 'prosemirror-state';
import { insert, paragraphAfterBlock } from './commands.js';
import { schema } from './schema.js';
import type { Tool } from './tools.js';

const { item, lineBreak } = schema.nodes;

/** These work whatever the toolbar offers. Tab is not among them: it leaves the field. */
const ALWAYS = {
  'Mod-z': undo,
  'Mod-Shift-z': redo,
  'Mod-y': redo,
  'Mod-[': liftListItem(item),
  'Mod-]': sinkListItem(item),
  Enter: chainCommands(newlineInCode, splitListItem(item)),
  'Shift-Enter': chainCommands(newlineInCode, insert(lineBreak)),
  'Mod-Enter': paragraphAfterBlock,
  Backspace: undoInputRule,
};

/** The browser has shortcuts and menus of its own for formats that the toolbar may not offer. */
const noNativeFormats = new Plugin({
  props: {
    handleDOMEvents: {
      beforeinput(_view, event) {
        if (event.inputType.startsWith('format')) event.preventDefault();
      },
    },
  },
});

export function pluginsFor(tools: readonly Tool[]): Plugin[] {
  const shortcuts = tools.flatMap(({ shortcut, run }) => (shortcut ? [[shortcut, run] as const] : []));
  // With Caps Lock on, a letter arrives in upper case.
  const keys = [...shortcuts, ...Object.entries(ALWAYS)];
  const capitals = keys.map(([key, run]) => [key.replace(/^Mod-[a-y]$/, capitalKey), run] as const);
  return [
    history(),
    inputRules({ rules: tools.flatMap(({ rule }) => rule ?? []) }),
    keymap(Object.fromEntries([...keys, ...capitals])),
    keymap(baseKeymap),
    noNativeFormats,
  ];
}

function capitalKey(key: string): string {
  return key.slice(0, -1) + key.slice(-1).toUpperCase();
}
