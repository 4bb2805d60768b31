/**
 * The syntax tree that every language is translated to. It holds the shape of the code only: what an
 * operator or a member means is for the `Language` to say. `at` is an offset into the source.
 */
type Nodes<Shapes> = {
  [Kind in keyof Shapes]: Readonly<{ kind: Kind; at: number } & Shapes[Kind]>;
}[keyof Shapes];

export type Term = Nodes<{
  literal: { value: string | number | boolean | null | undefined };
  /** A `lenient` name that nothing declares is undefined, not an error. */
  name: { name: string; lenient?: boolean };
  list: { items: Item[] };
  record: { entries: (Entry<Term> | Spread)[] };
  member: { object: Term; key: Term; optional: boolean };
  call: { callee: Term; args: Item[]; optional: boolean };
  /** Where an `optional` member or call that finds nothing skips to. */
  chain: { term: Term };
  unary: { operator: string; operand: Term };
  binary: { operator: string; left: Term; right: Term };
  conditional: { test: Term; consequent: Term; alternate: Term };
  assign: { target: Pattern; value: Term };
  /** Applies a binary operator to a place, and gives its new value or its `previous` one. */
  update: { target: Place; operator: string; value: Term; previous: boolean };
  delete: { target: TermOf<'member'> };
  /** `locals` are the parameters and the variables that belong to the whole function. */
  function: { name?: string; locals: string[]; parameters: Pattern; body: Statement; async: boolean };
  await: { operand: Term };
  /** Evaluates `body` with each item of `source` as `name`, for the collector that `operator` names. */
  collect: { operator: string; source: Term; name: string; body: Term };
}>;

export type TermOf<Kind extends Term['kind']> = Extract<Term, { kind: Kind }>;
export type Spread = Nodes<{ spread: { operand: Term } }>;
export type Item = Term | Spread;
export type Entry<Value> = Nodes<{ entry: { key: Term; value: Value } }>;

/** Something that holds one value. */
export type Place = TermOf<'name' | 'member'>;

export type Pattern =
  | Place
  | Nodes<{
      listPattern: { items: (Pattern | undefined)[]; rest?: Pattern };
      recordPattern: { entries: Entry<Pattern>[]; rest?: Pattern };
      fallback: { target: Pattern; value: Term };
    }>;

/** How a pattern's names get their values: as existing variables, new ones, or new constants. */
export type Binding = 'assign' | 'variable' | 'constant';

/** `locals` are the names that exist only inside the statement. */
export type Statement = Nodes<{
  term: { term: Term };
  bind: { binding: Binding; target: Pattern; value: Term };
  block: { locals: string[]; body: Statement[] };
  if: { test: Term; consequent: Statement; alternate?: Statement };
  loop: {
    locals: string[];
    start?: Statement;
    test?: Term;
    testFirst: boolean;
    step?: Term;
    body: Statement;
  };
  each: { binding: Binding; target: Pattern; items: Term; body: Statement };
  switch: { locals: string[]; subject: Term; operator: string; cases: { test?: Term; body: Statement[] }[] };
  try: { body: Statement; handler?: { target?: Pattern; body: Statement }; finalizer?: Statement };
  throw: { value: Term };
  return: { value: Term };
  break: object;
  continue: object;
}>;

export type StatementOf<Kind extends Statement['kind']> = Extract<Statement, { kind: Kind }>;
