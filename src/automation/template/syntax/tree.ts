import type { ArithmeticOperator } from '../arithmetic.js';
import type { OutputFormat } from '../markup.js';
import type { Position } from '../problem.js';

export interface Span extends Position {
  end: number;
}

export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>=';

export type Expression = Span &
  (
    | { type: 'literal'; value: unknown }
    | { type: 'text'; parts: Expression[] }
    | { type: 'sequence'; items: Expression[] }
    | { type: 'hash'; entries: [key: Expression, value: Expression][] }
    | { type: 'name'; name: string }
    | { type: 'special'; name: string; template: string; escaping: Escaping }
    | { type: 'group' | 'not' | 'exists'; operand: Expression }
    | { type: 'default'; operand: Expression; fallback?: Expression }
    | { type: 'member'; target: Expression; key: Expression }
    | { type: 'invoke'; target: Expression; args: Expression[] }
    | { type: 'builtin'; target: Expression; name: string; args: Expression[]; format: OutputFormat }
    | { type: 'lambda'; parameter: string; body: Expression }
    | { type: 'logic'; operator: '&&' | '||'; left: Expression; right: Expression }
    | { type: 'compare'; operator: Comparison; left: Expression; right: Expression }
    | { type: 'arithmetic'; operator: ArithmeticOperator; left: Expression; right: Expression }
    | { type: 'range'; operator: string; left: Expression; right?: Expression }
  );

export type ExpressionOf<Type> = Expression & { type: Type };

/** How the interpolations at some place of a template are escaped. */
export interface Escaping {
  format: OutputFormat;
  isAutomatic: boolean;
  /** The enclosing `<#escape name as rule>` directives, innermost first. */
  rules: readonly { name: string; rule: Expression }[];
}

export interface Branch {
  /** `<#else>` and `<#default>` have none. */
  test?: Expression;
  body: Node[];
}

export type Level = 'assign' | 'local' | 'global';

export interface Assignment {
  name: string;
  value: Expression;
}

export interface Parameter {
  name: string;
  fallback?: Expression;
}

export type Instruction =
  | { type: 'text'; text: string }
  | { type: 'interpolation'; value: Expression; escaping: Escaping }
  | { type: 'comment' | 'flush' | 't' | 'lt' | 'rt' | 'nt' | 'break' | 'continue' }
  | { type: 'block' | 'sep'; body: Node[] }
  | { type: 'compress'; body: Node[]; isSingleLine?: boolean }
  | { type: 'if'; branches: Branch[] }
  | { type: 'switch'; value: Expression; branches: Branch[] }
  | { type: 'list'; value: Expression; names: string[]; body: Node[]; otherwise: Node[] }
  | { type: 'items'; names: string[]; body: Node[] }
  | { type: 'attempt'; body: Node[]; otherwise: Node[] }
  | { type: 'assign'; level: Level; assignments: Assignment[]; namespace?: Expression }
  | {
      type: 'capture';
      level: Level;
      name: string;
      namespace?: Expression;
      body: Node[];
      format: OutputFormat;
    }
  | { type: 'macro' | 'function'; name: string; parameters: Parameter[]; rest?: string; body: Node[] }
  | {
      type: 'call';
      target: Expression;
      args: Expression[];
      named: Assignment[];
      names: string[];
      body: Node[];
    }
  | { type: 'nested'; args: Expression[] }
  | { type: 'return' | 'stop'; value?: Expression }
  | { type: 'setting'; name: string; value: Expression }
  | { type: 'include'; path: Expression; from: string; options: Assignment[] }
  | { type: 'import'; path: Expression; from: string; name: string };

export type Node = Span & Instruction;
export type NodeOf<Type> = Node & { type: Type };
export type Definition = NodeOf<'macro' | 'function'>;
export type Call = NodeOf<'call'>;

export interface Template {
  body: Node[];
  /** Macros and functions may be called above their definition. */
  definitions: Definition[];
}
