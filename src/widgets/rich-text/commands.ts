import { lift, setBlockType, wrapIn } from 'prosemirror-commands';
import type { MarkType, Node, NodeType } from 'prosemirror-model';
import { liftListItem, wrapInList } from 'prosemirror-schema-list';
import {
  AllSelection,
  TextSelection,
  type Command,
  type EditorState,
  type Selection,
} from 'prosemirror-state';
import { schema, type Origin } from './schema.js';

const { nodes } = schema;
const QUILL_ALIGNMENT = /\s*ql-align-(\w+)/;
const ALIGNMENT = /(?:^|; )text-align: (\w+)/;

export function hasMark({ selection, storedMarks, doc }: EditorState, type: MarkType): boolean {
  const { empty, $from, from, to } = selection;
  return empty ? Boolean(type.isInSet(storedMarks ?? $from.marks())) : doc.rangeHasMark(from, to, type);
}

/** "Select all" starts and ends outside every block, where most commands find nothing to work on. */
export function selectedText({ selection }: EditorState): Selection {
  return selection instanceof AllSelection
    ? TextSelection.between(selection.$from, selection.$to)
    : selection;
}

/** The innermost node of one of these types around the start of the selection. */
export function around(
  state: EditorState,
  ...types: NodeType[]
): { node: Node; position: number } | undefined {
  const { $from } = selectedText(state);
  for (let depth = $from.depth; depth > 0; depth--) {
    const node = $from.node(depth);
    if (types.includes(node.type)) return { node, position: $from.before(depth) };
  }
  return undefined;
}

export function isBlock(state: EditorState, type: NodeType, tag: string): boolean {
  return around(state, type)?.node.attrs.tag === tag;
}

export function toggleBlock(type: NodeType, tag: string): Command {
  return (state, dispatch) => {
    const html = (around(state, nodes.paragraph, nodes.heading)?.node.attrs as Origin | undefined)?.html;
    const isOn = isBlock(state, type, tag);
    return (isOn ? setBlockType(nodes.paragraph, { html }) : setBlockType(type, { tag, html }))(
      state,
      dispatch,
    );
  };
}

function inText(command: Command): Command {
  return (state, dispatch) => {
    const selection = selectedText(state);
    return command(
      selection === state.selection ? state : state.apply(state.tr.setSelection(selection)),
      dispatch,
    );
  };
}

export const toggleQuote = inText((state, dispatch) =>
  (around(state, nodes.quote) ? lift : wrapIn(nodes.quote))(state, dispatch),
);

export function listAround(state: EditorState): ReturnType<typeof around> {
  return around(state, nodes.bulletList, nodes.orderedList);
}

export function toggleList(type: NodeType): Command {
  return inText((state, dispatch) => {
    const list = listAround(state);
    if (!list) return wrapInList(type)(state, dispatch);
    if (list.node.type === type) return liftListItem(nodes.item)(state, dispatch);
    dispatch?.(state.tr.setNodeMarkup(list.position, type, {}));
    return true;
  });
}

export function alignmentOf(state: EditorState): string | undefined {
  const block = around(state, nodes.paragraph, nodes.heading);
  const { style = '', class: classes = '', align } = (block?.node.attrs as Origin | undefined)?.html ?? {};
  return ALIGNMENT.exec(style)?.[1] ?? QUILL_ALIGNMENT.exec(classes)?.[1] ?? align;
}

export function toggleAlignment(side: string): Command {
  return (state, dispatch) => {
    if (!dispatch) return around(state, nodes.paragraph, nodes.heading) !== undefined;
    const { tr, selection } = state;
    const wanted = alignmentOf(state) === side ? '' : `text-align: ${side}`;
    state.doc.nodesBetween(selection.from, selection.to, (node, position) => {
      if (node.type !== nodes.paragraph && node.type !== nodes.heading) return;
      const { style = '', class: classes = '', align, ...rest } = (node.attrs as Origin).html;
      const styles = [...style.replace(ALIGNMENT, '').split('; '), wanted].filter(Boolean).join('; ');
      const own = Object.entries({ style: styles, class: classes.replace(QUILL_ALIGNMENT, '').trim() });
      tr.setNodeAttribute(position, 'html', {
        ...rest,
        ...Object.fromEntries(own.filter(([, text]) => text)),
      });
    });
    dispatch(tr);
    return true;
  };
}

export const clearFormatting: Command = (state, dispatch) => {
  const { from, to } = state.selection;
  dispatch?.(state.tr.removeMark(from, to).setBlockType(from, to, nodes.paragraph).setStoredMarks([]));
  return true;
};

export function insert(type: NodeType): Command {
  return (state, dispatch) => {
    if (!dispatch) return true;
    const tr = state.tr.replaceSelectionWith(type.create());
    // A block at the very end would leave the caret nowhere to go.
    if (!tr.selection.empty && tr.selection.to === tr.doc.content.size) {
      tr.insert(tr.selection.to, nodes.paragraph.create()).setSelection(TextSelection.atEnd(tr.doc));
    }
    dispatch(tr.scrollIntoView());
    return true;
  };
}

/** The way out of a table or a code block that ends the text. */
export const paragraphAfterBlock: Command = (state, dispatch) => {
  const after = state.selection.$to.after(1);
  const tr = state.tr.insert(after, nodes.paragraph.create());
  dispatch?.(tr.setSelection(TextSelection.create(tr.doc, after + 1)).scrollIntoView());
  return true;
};
