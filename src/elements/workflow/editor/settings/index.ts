import { asText } from '../../../../core/json.js';
import { childOf, textIn, type Model } from '../../library.js';
import type { Subject } from '../subject.js';
import { attribute, pathOptions, type Offer, type Setting } from './setting.js';
import { taskForm } from './task-form.js';

const KEY = /^[a-z_][\w.-]*$/i;

/** The settings of an element, in the order of the panel. */
export function settingsOf(subject: Subject, offer: Offer): Setting[] {
  const { model } = subject;
  const process = model.$type === 'bpmn:Process' ? model : childOf(model, 'processRef');
  if (process) return [name(subject), processKey(subject, process), executable(subject, process)];
  switch (model.$type) {
    case 'bpmn:UserTask':
      return [
        name(subject),
        attribute(subject, 'assignee', 'bpmnAssignee', 'bpmnAssigneeHint'),
        attribute(subject, 'candidateUsers', 'bpmnCandidateUsers', 'bpmnCandidatesHint'),
        attribute(subject, 'candidateGroups', 'bpmnCandidateGroups', 'bpmnCandidatesHint'),
        taskForm(subject, offer),
      ];
    case 'bpmn:ServiceTask':
      return [name(subject), pipeline(subject)];
    case 'bpmn:SequenceFlow':
      return [name(subject), condition(subject), ...defaultFlow(subject)];
    default:
      return /Association$/.test(model.$type) ? [] : [name(subject)];
  }
}

export function linkPipeline(subject: Subject, path: string | undefined): void {
  subject.set({
    'camunda:type': path && 'external',
    'camunda:topic': path,
    'camunda:class': undefined,
    'camunda:expression': undefined,
    'camunda:resultVariable': undefined,
    'camunda:delegateExpression': undefined,
  });
}

function name(subject: Subject): Setting {
  const { bpmn, figure, model } = subject;
  const holder = (): Model | undefined =>
    model.$type === 'bpmn:Group' ? childOf(model, 'categoryValueRef') : model;
  return {
    fields: ({ say }) => ({ name: { type: 'string', title: say('bpmnName') } }),
    read: () => ({ name: textIn(holder(), 'name') ?? textIn(holder(), 'text') ?? textIn(holder(), 'value') }),
    write({ name }) {
      if (figure.parent) bpmn.get('modeling').updateLabel(figure, asText(name) ?? '');
      else subject.set({ name });
    },
  };
}

function processKey(subject: Subject, process: Model): Setting {
  const { bpmn, figure, model } = subject;
  return {
    fields: ({ say }) => ({
      key: { type: 'string', title: say('bpmnKey'), description: say('bpmnKeyHint') },
    }),
    read: () => ({ key: process.id }),
    refusal(data) {
      const key = asText(data.key) ?? '';
      const isFree = key === process.id || !bpmn.get('moddle').ids.assigned(key);
      return KEY.test(key) && isFree ? undefined : { key: 'bpmnKeyWrong', path: '/key' };
    },
    write({ key: id }) {
      if (process === model) bpmn.get('modeling').updateProperties(figure, { id });
      else subject.set({ id }, process);
    },
  };
}

function executable(subject: Subject, process: Model): Setting {
  return {
    fields: ({ say }) => ({ executable: { type: 'boolean', title: say('bpmnExecutable') } }),
    read: () => ({ executable: process.get('isExecutable') === true }),
    write: (data) => subject.set({ isExecutable: data.executable === true }, process),
  };
}

function pipeline(subject: Subject): Setting {
  // What else the task runs is shown as it is, and stays until a pipeline is chosen.
  const present = (): string | undefined =>
    ['topic', 'delegateExpression', 'expression', 'class']
      .map((name) => subject.text(`camunda:${name}`))
      .find(Boolean);
  const [first, topic] = [present(), subject.text('camunda:topic')];
  const names = ['type', 'topic', 'class', 'expression', 'resultVariable', 'delegateExpression'];
  const before = Object.fromEntries(
    names.map((name) => [`camunda:${name}`, subject.text(`camunda:${name}`)]),
  );
  return {
    fields: ({ say, pipelines }) => ({
      pipeline: {
        type: 'string',
        title: say('bpmnPipeline'),
        oneOf: pipelines.length ? pathOptions(first ? [...pipelines, first] : pipelines) : undefined,
      },
    }),
    read: () => ({ pipeline: present() }),
    write(data) {
      if (first && !topic && data.pipeline === first) subject.set(before);
      else linkPipeline(subject, asText(data.pipeline));
    },
  };
}

function condition(subject: Subject): Setting {
  return {
    fields: ({ say }) => ({
      condition: {
        type: 'string',
        title: say('bpmnCondition'),
        description: `${say('bpmnConditionHint')} \${sum > 100}`,
      },
    }),
    read: () => ({ condition: textIn(childOf(subject.model, 'conditionExpression'), 'body') }),
    write({ condition: body }) {
      const conditionExpression = body ? subject.create('bpmn:FormalExpression', { body }) : undefined;
      if (conditionExpression) conditionExpression.$parent = subject.model;
      subject.set({ conditionExpression });
    },
  };
}

function defaultFlow({ bpmn, figure: { source }, model }: Subject): Setting[] {
  if (!source || !/:(Exclusive|Inclusive)Gateway$/.test(source.businessObject.$type)) return [];
  return [
    {
      fields: ({ say }) => ({ isDefault: { type: 'boolean', title: say('bpmnDefaultFlow') } }),
      read: () => ({ isDefault: source.businessObject.get('default') === model }),
      write: ({ isDefault }) =>
        bpmn.get('modeling').updateProperties(source, { default: isDefault ? model : undefined }),
    },
  ];
}
