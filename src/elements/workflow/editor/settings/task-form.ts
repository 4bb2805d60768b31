import type { MessageKey } from '../../../../core/i18n/messages.js';
import { asText, isList, isObject, type Json, type JsonObject } from '../../../../core/json.js';
import { childOf, childrenOf, textIn, type Model } from '../../library.js';
import type { Subject } from '../subject.js';
import { pathOptions, type Offer, type Setting } from './setting.js';

/** The choices of form that are no path. */
const SIMPLE = ':simple';
const BY_KEY = ':key';

const FLAGS = ['required', 'readonly'];
const TYPES: [string, MessageKey][] = [
  ['string', 'typeString'],
  ['long', 'typeInteger'],
  ['boolean', 'typeBoolean'],
  ['date', 'bpmnTypeDate'],
  ['enum', 'bpmnTypeChoice'],
];

const shownIf = (path: string, value: string): object => ({
  conditional_rendering: [{ action: 'show', condition: { path, compare: 'eq', value } }],
});

/** A user task's form: one of the app, any other by its key, or simple fields. */
export function taskForm(subject: Subject, { forms }: Offer): Setting {
  const formData = (): Model | undefined =>
    subject.extensions.find(({ $type }) => $type === 'camunda:FormData');
  const fields = (): Model[] => childrenOf(formData(), 'fields');
  return {
    fields: ({ say }) => ({
      form: {
        type: 'string',
        title: say('bpmnForm'),
        oneOf: [
          ...pathOptions(forms),
          { const: BY_KEY, title: say('bpmnFormByKey') },
          { const: SIMPLE, title: say('bpmnFormSimple') },
        ],
      },
      formKey: {
        type: 'string',
        title: say('bpmnFormKey'),
        description: say('bpmnFormKeyHint'),
        metadata: shownIf('form', BY_KEY),
      },
      fields: {
        type: 'array',
        title: say('bpmnFields'),
        items: fieldSchema(say, fields()),
        metadata: { item_title: 'id', ...shownIf('form', SIMPLE) },
      },
    }),

    read() {
      const formKey = subject.text('camunda:formKey');
      if (formKey) return forms.includes(formKey) ? { form: formKey } : { form: BY_KEY, formKey };
      return fields().length ? { form: SIMPLE, fields: fields().map(rowOf) } : {};
    },

    write({ form, formKey, fields: rows }) {
      const made = form === SIMPLE ? objectsIn(rows).map((row) => fieldOf(subject, row)) : [];
      const businessKey = textIn(formData(), 'businessKey');
      const next = made.length
        ? subject.create('camunda:FormData', { businessKey, fields: made })
        : undefined;
      subject.set({
        'camunda:formKey': form === SIMPLE ? undefined : asText(form === BY_KEY ? formKey : form),
      });
      subject.replaceExtension(formData(), next);
    },
  };
}

function fieldSchema(say: Offer['say'], present: Model[]): object {
  const text = (title: MessageKey): object => ({ type: 'string', title: say(title) });
  const names = new Map(present.flatMap((field) => textIn(field, 'type') ?? []).map((type) => [type, type]));
  for (const [type, title] of TYPES) names.set(type, say(title));
  return {
    type: 'object',
    title: say('bpmnField'),
    required: ['id'],
    properties: {
      id: text('bpmnVariable'),
      label: text('bpmnLabel'),
      type: { ...text('bpmnType'), oneOf: [...names].map(([type, title]) => ({ const: type, title })) },
      values: {
        type: 'array',
        title: say('bpmnOptions'),
        items: {
          type: 'object',
          required: ['id'],
          properties: { id: text('value'), name: text('bpmnLabel') },
        },
        metadata: { item_title: 'id', ...shownIf('@.type', 'enum') },
      },
      defaultValue: text('bpmnDefaultValue'),
      required: { type: 'boolean', title: say('bpmnRequired') },
      readonly: { type: 'boolean', title: say('bpmnReadonly') },
    },
  };
}

const objectsIn = (list: Json | undefined): JsonObject[] => (isList(list) ? list.filter(isObject) : []);

const pick = (model: Model, ...names: string[]): Record<string, string | undefined> =>
  Object.fromEntries(names.map((name) => [name, textIn(model, name)]));

/** A row also carries what the panel does not show, so that it stays with the field wherever that is moved. */
function rowOf(field: Model): object {
  const rules = childrenOf(childOf(field, 'validation'), 'constraints').map((rule) =>
    pick(rule, 'name', 'config'),
  );
  const values = childrenOf(field, 'values').map((value) => pick(value, 'id', 'name'));
  return {
    ...pick(field, 'id', 'label', 'type', 'defaultValue', 'datePattern'),
    ...Object.fromEntries(FLAGS.map((flag) => [flag, rules.some(({ name }) => name === flag)])),
    ...(values.length && { values }),
    rules: rules.filter(({ name = '' }) => !FLAGS.includes(name)),
    properties: childrenOf(childOf(field, 'properties'), 'values').map((one) =>
      pick(one, 'id', 'name', 'value'),
    ),
  };
}

function fieldOf(subject: Subject, row: JsonObject): Model {
  const all = (type: string, list: Json | undefined): Model[] =>
    objectsIn(list).map((properties) => subject.create(type, properties));
  const flags = FLAGS.filter((flag) => row[flag]).map((name) => ({ name }));
  const constraints = all('camunda:Constraint', [...flags, ...objectsIn(row.rules)]);
  const values = all('camunda:Property', row.properties);
  const { id, label, type = 'string', defaultValue, datePattern } = row;
  return subject.create('camunda:FormField', {
    id,
    label,
    type,
    defaultValue,
    datePattern,
    values: all('camunda:Value', row.values),
    validation: constraints.length ? subject.create('camunda:Validation', { constraints }) : undefined,
    properties: values.length ? subject.create('camunda:Properties', { values }) : undefined,
  });
}
