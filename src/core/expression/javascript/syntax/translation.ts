import type { BlockStatement, Node } from 'acorn';
import { Failure } from '../../failure.js';
import type { Statement, Term, TermOf } from '../../tree.js';

type Extent = 'function' | 'block';

interface Names {
  extent: Extent;
  declared: Set<string>;
  used: Set<string>;
}

const CONSTRUCTS: Record<string, string> = {
  MetaProperty: '"new.target" and "import.meta"',
  ThisExpression: '"this" expressions',
  TaggedTemplateExpression: 'tagged templates',
};

/** The state of one translation from acorn's tree to ours: what is allowed, and which names are in reach. */
export class Translation {
  readonly freeNames = new Set<string>();
  readonly #scopes: Names[] = [];

  /** Terms hold functions, and functions statements; `block` lets the first reach the last. */
  constructor(
    private readonly kind: 'expression' | 'script',
    readonly block: (node: BlockStatement, translation: Translation) => Statement,
  ) {}

  /** Builds a node in a scope of its own, and adds the names that were declared there. */
  scoped<const Built>(extent: Extent, build: () => Built): Built & { locals: string[] } {
    const names: Names = { extent, declared: new Set(), used: new Set() };
    this.#scopes.push(names);
    const built = build();
    this.#scopes.pop();
    for (const name of names.used) if (!names.declared.has(name)) this.use(name);
    return { ...built, locals: [...names.declared] };
  }

  declare(name: string, extent: Extent): void {
    this.#scopes.findLast((names) => extent === 'block' || names.extent === extent)?.declared.add(name);
  }

  use(name: string): void {
    (this.#scopes.at(-1)?.used ?? this.freeNames).add(name);
  }

  needsScript(node: Node, constructs: string): void {
    if (this.kind === 'script') return;
    throw new Failure(`${constructs} are not supported in an expression`, node.start);
  }
}

export function refuse(node: Node, constructs = CONSTRUCTS[node.type] ?? inWords(node.type)): never {
  throw new Failure(`${constructs} are not supported`, node.start);
}

export function literal(value: TermOf<'literal'>['value'], { start }: Node): Term {
  return { kind: 'literal', at: start, value };
}

/** "ClassDeclaration" gives "class declarations". */
function inWords(type: string): string {
  return `${type.replace(/\B[A-Z]/g, ' $&').toLowerCase()}s`;
}
