import { toggleMark } from 'prosemirror-commands';
import { redo, undo } from 'prosemirror-history';
import { textblockTypeInputRule, wrappingInputRule, type InputRule } from 'prosemirror-inputrules';
import { liftListItem, sinkListItem } from 'prosemirror-schema-list';
import type { Command, EditorState } from 'prosemirror-state';
import type { Message, MessageKey } from '../../core/i18n/messages.js';
import {
  alignmentOf,
  around,
  clearFormatting,
  hasMark,
  insert,
  isBlock,
  listAround,
  toggleAlignment,
  toggleBlock,
  toggleList,
  toggleQuote,
} from './commands.js';
import { schema, type MarkName } from './schema.js';
import { headingIcon, toolIcon } from './tool-icons.js';
import type { ToolName } from './tool-names.js';

export interface Tool {
  readonly label: Message;
  readonly icon: unknown;
  readonly run: Command;
  /** Makes it a toggle button. */
  readonly isOn?: (state: EditorState) => boolean;
  /** It is meant to be pressed several times in a row. */
  readonly repeatable?: boolean;
  /** In ProseMirror's spelling, where `Mod` is Control or Command. */
  readonly shortcut?: string;
  /** What to type at the start of a line to the same end. */
  readonly rule?: InputRule;
}

type Icon = Parameters<typeof toolIcon>[0];

const { nodes, marks } = schema;

function tool(icon: Icon, key: MessageKey, run: Command, shortcut?: string): Tool {
  return { label: { key }, icon: toolIcon(icon), run, shortcut };
}

function mark(name: Icon & MarkName, key: MessageKey, shortcut?: string): Tool {
  return {
    ...tool(name, key, toggleMark(marks[name]), shortcut),
    isOn: (state) => hasMark(state, marks[name]),
  };
}

function heading(level: number): Tool {
  const tag = `h${level}`;
  return {
    label: { key: 'formatHeading', values: { level } },
    icon: headingIcon(level),
    run: toggleBlock(nodes.heading, tag),
    isOn: (state) => isBlock(state, nodes.heading, tag),
    shortcut: `Mod-Alt-${level}`,
    rule: textblockTypeInputRule(new RegExp(`^#{${level}} $`), nodes.heading, { tag }),
  };
}

function list(name: 'bulletList' | 'orderedList', key: MessageKey, shortcut: string, start: RegExp): Tool {
  return {
    ...tool(name, key, toggleList(nodes[name]), shortcut),
    isOn: (state) => listAround(state)?.node.type === nodes[name],
    rule: wrappingInputRule(start, nodes[name]),
  };
}

function alignment(side: Icon, key: MessageKey): Tool {
  return { ...tool(side, key, toggleAlignment(side)), isOn: (state) => alignmentOf(state) === side };
}

/** `editLink` asks the user for an address. */
export function createTools(editLink: Command): Record<ToolName, Tool> {
  return {
    bold: mark('bold', 'formatBold', 'Mod-b'),
    italic: mark('italic', 'formatItalic', 'Mod-i'),
    underline: mark('underline', 'formatUnderline', 'Mod-u'),
    strike: mark('strike', 'formatStrike', 'Mod-Shift-x'),
    code: mark('code', 'formatCode', 'Mod-e'),
    subscript: mark('subscript', 'formatSubscript'),
    superscript: mark('superscript', 'formatSuperscript'),
    h1: heading(1),
    h2: heading(2),
    h3: heading(3),
    h4: heading(4),
    h5: heading(5),
    h6: heading(6),
    bulletList: list('bulletList', 'formatBulletList', 'Mod-Shift-8', /^[-*] $/),
    orderedList: list('orderedList', 'formatOrderedList', 'Mod-Shift-7', /^1\. $/),
    outdent: { ...tool('outdent', 'formatOutdent', liftListItem(nodes.item), 'Mod-['), repeatable: true },
    indent: { ...tool('indent', 'formatIndent', sinkListItem(nodes.item), 'Mod-]'), repeatable: true },
    left: alignment('left', 'formatLeft'),
    center: alignment('center', 'formatCenter'),
    right: alignment('right', 'formatRight'),
    justify: alignment('justify', 'formatJustify'),
    link: { ...mark('link', 'formatLink', 'Mod-k'), run: editLink },
    quote: {
      ...tool('quote', 'formatQuote', toggleQuote),
      isOn: (state) => around(state, nodes.quote) !== undefined,
      rule: wrappingInputRule(/^> $/, nodes.quote),
    },
    codeBlock: {
      ...tool('codeBlock', 'formatCodeBlock', toggleBlock(nodes.codeBlock, 'pre')),
      isOn: (state) => isBlock(state, nodes.codeBlock, 'pre'),
      rule: textblockTypeInputRule(/^```$/, nodes.codeBlock),
    },
    rule: tool('rule', 'formatRule', insert(nodes.rule)),
    clear: tool('clear', 'formatClear', clearFormatting, 'Mod-\\'),
    undo: { ...tool('undo', 'undoEdit', undo, 'Mod-z'), repeatable: true },
    redo: { ...tool('redo', 'redoEdit', redo, 'Mod-Shift-z'), repeatable: true },
  };
}
