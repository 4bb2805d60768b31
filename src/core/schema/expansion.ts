import { isObject, member, type Json } from '../json.js';
import type { Matcher } from '../validation/matcher.js';
import { branchesFollowing, branchFor, closestBranch, openingBranch } from './branch-choice.js';
import { includesOf, offersNull, partsOf, propertyParts, sharedConstants, typesOf } from './parts.js';
import { keysNamedBy, openQuestion } from './questions.js';
import type { Schema } from './schema.js';
import { distinctTypes, schemasForTypes, typesAmong, unionOf, type Union } from './unions.js';

/** A union at one field, and the branch that is in force there. */
export interface Branching {
  readonly union: Union;
  readonly chosen: Schema | undefined;
  /** The key of the field that decides the branch. Without one, the user picks. */
  readonly follows?: string;
}

/** All the schemas that apply to one value just now. */
export interface Expansion {
  /** Those that always apply, the outermost first. */
  readonly always: readonly Schema[];
  /** Those that apply because of the value or of a picked branch. */
  readonly conditional: readonly Schema[];
  /** Those that have `properties`, in the order in which their fields are drawn. */
  readonly holders: readonly Schema[];
  readonly branchings: readonly Branching[];
  /** The unions that are one choice among constants. */
  readonly constants: readonly Union[];
  /** For a conditional schema: the keys of the fields whose answers have brought it. */
  readonly askedBy?: ReadonlyMap<Schema, readonly string[]>;
  /** The ways to the unanswered fields without which the value cannot be valid. */
  readonly awaited: readonly (readonly string[])[];
  /** Some schema offers `null`, and none refuses it. */
  readonly nullable: boolean;
  /** Another value could give another expansion. */
  readonly varies: boolean;
}

export interface Circumstances {
  readonly value: Json | undefined;
  readonly required: boolean;
  readonly matches: Matcher;
  /** The branch that stays in force whatever the value says. */
  readonly picked: (union: Union) => Schema | undefined;
  /** Whether a branch that nothing asks for is drawn all the same, for what its own `keys` hold. */
  readonly keeps?: (branch: Schema, keys: readonly string[], question?: readonly string[]) => boolean;
}

/** Follows `$ref`, `allOf`, `if`, dependencies and unions, for one value. */
export function expand(declared: readonly Schema[], circumstances: Circumstances): Expansion {
  const { always, conditional, holders, branchings, constants, askedBy, awaited, nullable, varies } =
    new Expander(declared, circumstances);
  // Each field keeps its expansion, so it holds neither the expander nor room to grow.
  return {
    always: tight(always),
    conditional: tight(conditional),
    holders: tight(holders),
    branchings: tight(branchings),
    constants: tight(constants),
    askedBy,
    awaited: tight(awaited),
    nullable,
    varies,
  };
}

const NONE: readonly never[] = [];

function tight<Item>(items: readonly Item[]): readonly Item[] {
  return items.length ? items.slice() : NONE;
}

/** Every schema in force. A branch comes first, so that its title or default wins over the general one. */
export function schemasOf({ always, conditional }: Expansion): readonly Schema[] {
  return conditional.length ? [...conditional, ...always] : always;
}

export function sameSchemas(a: readonly Schema[], b: readonly Schema[]): boolean {
  return a === b || (a.length === b.length && a.every((schema, index) => schema === b[index]));
}

class Expander implements Expansion {
  readonly always: Schema[] = [];
  readonly conditional: Schema[] = [];
  readonly holders: Schema[] = [];
  readonly branchings: Branching[] = [];
  readonly constants: Union[] = [];
  readonly awaited: (readonly string[])[] = [];
  askedBy?: Map<Schema, readonly string[]>;
  nullable = false;
  varies = false;

  private readonly seen = new Set<Schema>();
  /** Decisions wait until all that always applies is known, since a union may follow one of its fields. */
  private readonly decisions: (() => void)[] = [];

  constructor(
    declared: readonly Schema[],
    private readonly at: Circumstances,
  ) {
    for (const schema of declared) this.include(schema, this.always);
    for (const decide of this.decisions) decide();
    this.varies = this.decisions.length > 0;
    this.splitTypes();
    this.nullable &&= declared.every((schema) => at.matches(schema, null));
  }

  private include(schema: Schema, into: Schema[], dependsOn?: string, askedBy?: readonly string[]): void {
    if (this.seen.has(schema)) return;
    this.seen.add(schema);
    into.push(schema);
    if (askedBy) (this.askedBy ??= new Map()).set(schema, askedBy);
    this.nullable ||= offersNull(schema);
    const ownFieldsFirst = schema.properties && !extendsAnother(schema);
    if (ownFieldsFirst) this.holders.push(schema);
    for (const part of includesOf(schema)) this.include(part, into, dependsOn, askedBy);
    if (schema.properties && !ownFieldsFirst) this.holders.push(schema);

    if (schema.oneOf) this.includeUnion(unionOf(schema.oneOf, schema), into, dependsOn, askedBy);
    if (schema.anyOf) this.includeUnion(unionOf(schema.anyOf, schema), into, dependsOn, askedBy);
    if (schema.if) this.includeOutcome(schema, schema.if);
    for (const [key, dependent] of schema.dependentSchemas ?? []) {
      this.decisions.push(() => {
        if (member(this.at.value, key) !== undefined) this.include(dependent, this.conditional, key, [key]);
      });
    }
  }

  private includeOutcome(schema: Schema, condition: Schema): void {
    this.decisions.push(() => {
      // An absent object is drawn as an empty one, so it is judged as one.
      const value = this.at.value ?? (this.holders.length ? {} : null);
      const outcome = this.at.matches(condition, value) ? this.whenMet(schema, condition) : schema.else;
      if (outcome) this.include(outcome, this.conditional, undefined, keysNamedBy(condition));
    });
  }

  /** A condition that is met only because its question is unanswered brings nothing yet. */
  private whenMet({ then, else: otherwise }: Schema, condition: Schema): Schema | undefined {
    const { value, matches, keeps } = this.at;
    const question = openQuestion(condition, this.holders, value, matches);
    if (!question) return then;
    const own = then ? this.ownKeys(then) : [];
    if (then && keeps?.(then, own, question.keys)) return then;
    const isMissing = (key: string): boolean => own.includes(key) && member(value, key) === undefined;
    if (then && partsOf(then).some(({ required }) => required?.some(isMissing)))
      this.awaited.push(question.keys);
    return question.showsNo ? otherwise : undefined;
  }

  /** The keys of the fields that a branch adds to those that are always there. */
  private ownKeys(branch: Schema): string[] {
    return keysNamedBy(branch).filter((key) => !this.always.some(({ properties }) => properties?.has(key)));
  }

  private includeUnion(union: Union, into: Schema[], dependsOn?: string, askedBy?: readonly string[]): void {
    const [first, second] = union.branches;
    this.nullable ||= union.nullable;
    if (!first) return;
    if (!second) this.include(first, into, dependsOn, askedBy);
    else if (union.kind === 'constants') this.constants.push(union);
    else if (union.kind === 'branches')
      this.decisions.push(this.decide.bind(this, union, dependsOn, askedBy));
    else into.push(...schemasForTypes(typesAmong(union.branches)));
  }

  private splitTypes(): void {
    if (this.branchings.length || this.constants.length) return;
    const schemas = schemasOf(this);
    const types = typesOf(schemas) ?? [];
    if (types.length < 2 || distinctTypes(types).length < 2 || sharedConstants(schemas)) return;
    this.varies = true;
    this.decide(unionOf(schemasForTypes(distinctTypes(types))));
  }

  private decide(union: Union, dependsOn?: string, askedBy?: readonly string[]): void {
    const { value, required, matches, picked, keeps } = this.at;
    const follows = this.leaderOf(union, dependsOn);
    let chosen: Schema | undefined;
    if (follows !== undefined) {
      const candidates = branchesFollowing(union, follows, value, matches);
      chosen = isObject(value) ? closestBranch(candidates, value, matches) : undefined;
    } else if (value === undefined || value === null) {
      chosen = picked(union) ?? openingBranch(union, required && value === undefined);
    } else {
      chosen = picked(union) ?? branchFor(union, value, matches);
    }
    this.branchings.push({ union, chosen, follows });
    for (const branch of union.combines ? union.branches : chosen ? [chosen] : []) {
      if (
        branch === chosen ||
        keeps?.(
          branch,
          this.ownKeys(branch).filter((key) => isSoleHolder(union, branch, key)),
        )
      )
        this.include(branch, this.conditional, undefined, follows === undefined ? askedBy : [follows]);
    }
  }

  /** A field outside the branches that already asks the question, so that no picker is needed. */
  private leaderOf({ tag, branches }: Union, dependsOn?: string): string | undefined {
    const mentions = (key: string): boolean =>
      branches.some((branch) => propertyParts(partsOf(branch), key).length > 0);
    if (dependsOn !== undefined && mentions(dependsOn)) return dependsOn;
    const outer = tag ? propertyParts(this.holders, tag.key) : [];
    const isChoice = sharedConstants(outer) ?? outer.find(({ oneOf, anyOf }) => oneOf ?? anyOf);
    return isChoice || typesOf(outer)?.includes('boolean') ? tag?.key : undefined;
  }
}

function isSoleHolder({ branches }: Union, branch: Schema, key: string): boolean {
  return branches.every((other) => other === branch || !propertyParts(partsOf(other), key).length);
}

/** A schema that names its base before its own properties has the base's fields drawn first. */
function extendsAnother({ source, ref, allOf }: Schema): boolean {
  if (!ref && !allOf) return false;
  return Object.keys(source).find((key) => ['$ref', 'allOf', 'properties'].includes(key)) !== 'properties';
}
