import type { ContentParser, Directive, OpenDirective } from './content.js';
import { startsExpression } from './expressions.js';
import type { Branch, Node } from './tree.js';

const AS = /as(?![\p{L}\p{N}_])/uy;

/** Directives that decide what runs, and how often. */
export const FLOW_DIRECTIVES: Record<string, Directive> = {
  if(parser) {
    const branches: Branch[] = [];
    do branches.push({ test: parser.expression(), body: section(parser) });
    while (parser.takeTag('elseif'));
    if (parser.takeTag('else')) branches.push({ body: section(parser) });
    parser.close();
    return { type: 'if', branches };
  },

  switch(parser) {
    const value = parser.expression();
    const stray = section(parser).find(
      (node) => node.type !== 'comment' && (node.type !== 'text' || node.text.trim()),
    );
    if (stray) parser.scanner.fail('expected <#case>', stray.offset);
    const branches: Branch[] = [];
    for (;;) {
      if (parser.takeTag('case')) branches.push({ test: parser.expression(), body: section(parser) });
      else if (branches.every(({ test }) => test) && parser.takeTag('default'))
        branches.push({ body: section(parser) });
      else break;
    }
    parser.close();
    return { type: 'switch', value, branches };
  },

  list(parser) {
    const value = parser.expression();
    const names = parser.scanner.take(AS) ? loopNames(parser) : [];
    const own: OpenDirective = parser.open.at(-1) ?? { name: '', offset: 0 };
    own.role = names.length > 0 ? 'loop' : 'listing';
    const body = section(parser);
    if (names.length === 0 && !own.hasItems)
      parser.scanner.fail('<#list> needs "as" or <#items>', own.offset);
    own.role = undefined;
    const otherwise = parser.takeTag('else') ? section(parser) : [];
    parser.close();
    return { type: 'list', value, names, body, otherwise };
  },

  items(parser) {
    const list = enclosing(parser, ['listing', 'loop', 'items']);
    if (list?.role !== 'listing') return misplaced(parser, 'a <#list> without "as"');
    list.hasItems = true;
    parser.scanner.expect(AS, '"as"');
    return { type: 'items', names: loopNames(parser), body: parser.body() };
  },

  sep(parser) {
    if (!enclosing(parser, ['loop', 'items'])) misplaced(parser, 'a loop');
    const body = section(parser);
    if (parser.peekTag() === '/sep') parser.close();
    return { type: 'sep', body };
  },

  break(parser) {
    if (!enclosing(parser, ['loop', 'items', 'switch'])) misplaced(parser, 'a loop or <#switch>');
    parser.endTag();
    return { type: 'break' };
  },

  continue(parser) {
    if (!enclosing(parser, ['loop', 'items'])) misplaced(parser, 'a loop');
    parser.endTag();
    return { type: 'continue' };
  },

  attempt(parser) {
    const body = section(parser);
    if (!parser.takeTag('recover')) parser.scanner.unexpected('<#recover>');
    const otherwise = section(parser);
    if (parser.takeTag('/recover')) parser.endTag();
    else parser.close();
    return { type: 'attempt', body, otherwise };
  },

  return(parser) {
    const routine = enclosing(parser, ['macro', 'function']) ?? misplaced(parser, 'a macro or function');
    const value = routine.name === 'function' ? parser.expression() : undefined;
    parser.endTag();
    return { type: 'return', value };
  },

  stop(parser) {
    const value = startsExpression(parser.scanner) ? parser.expression() : undefined;
    parser.endTag();
    return { type: 'stop', value };
  },
};

/** The nearest open directive with one of these names, within the same macro or function. */
export function enclosing({ open }: ContentParser, names: string[]): OpenDirective | undefined {
  const found = open
    .slice(0, -1)
    .findLast(({ name, role }) => [...names, 'macro', 'function'].includes(role ?? name));
  return found && names.includes(found.role ?? found.name) ? found : undefined;
}

export function misplaced({ scanner, open }: ContentParser, place: string): never {
  const { name, offset } = open.at(-1) ?? {};
  return scanner.fail(`<#${name}> must be inside ${place}`, offset);
}

function section(parser: ContentParser): Node[] {
  parser.endTag();
  return parser.content();
}

function loopNames({ scanner }: ContentParser): string[] {
  const first = scanner.name();
  return scanner.take(',') ? [first, scanner.name()] : [first];
}
