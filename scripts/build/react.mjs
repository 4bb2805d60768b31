// Makes a React component of each element in the manifest. Its code and its types join those of src/react.ts.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

const capitalised = (word) => word[0].toUpperCase() + word.slice(1);
const handlerName = (event) => `on${event.split('-').map(capitalised).join('')}`;
const comment = (text) => (text ? `/** ${text} */\n` : '');

function elements() {
  const { modules } = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
  return modules
    .flatMap(({ declarations }) => declarations)
    .map(({ members = [], attributes = [], events = [], ...element }) => ({
      ...element,
      events,
      properties: members.filter(({ kind, readonly }) => kind === 'field' && !readonly),
      attributes: attributes.filter(({ fieldName }) => !fieldName),
    }));
}

function code({ name, tagName, properties, events }) {
  const description = {
    name,
    tag: tagName,
    properties: properties.map((property) => property.name),
    events: Object.fromEntries(events.map((event) => [handlerName(event.name), event.name])),
  };
  return `export const ${name} = /* @__PURE__ */ createComponent(${JSON.stringify(description)});`;
}

function types({ name, tagName, description, properties, attributes, events }) {
  const element = `${name}Element`;
  const prop = (key, type, about) =>
    `${comment(about.description)}${JSON.stringify(key)}?: ${type} | undefined;`;
  const handler = (type) => `((event: ${name}EventMap<Data>['${type}']) => void)`;
  const props = [
    ...properties.map((it) => prop(it.name, it.name === 'data' ? 'Data' : `${element}['${it.name}']`, it)),
    ...attributes.map((it) => prop(it.name, it.type.text, it)),
    ...events.map((it) => prop(handlerName(it.name), handler(it.name), it)),
  ];
  const [parameter, argument] = events.length > 0 ? ['<Data = Json>', '<Data>'] : ['', ''];
  return `
    ${events.length > 0 ? `import type { ${name}EventMap } from './omni.js';` : ''}
    export type ${element} = HTMLElementTagNameMap['${tagName}'];
    export type ${name}Props${parameter} = ComponentProps<${element}, {\n${props.join('\n')}\n}>;
    ${comment(description)}export declare const ${name}: ${parameter}(props: ${name}Props${argument}) => ReactElement;`;
}

const appendTo = (file, lines) => ({
  name: 'react-components',
  transform: (source, id) => (id === resolve(file) ? [source, ...lines].join('\n') : null),
});

export const reactComponents = () =>
  appendTo('src/react.ts', [
    `import { createComponent } from './react/component.js';`,
    ...elements().map(code),
  ]);

export const reactComponentTypes = () =>
  appendTo('src/react.d.ts', [
    `import type { ReactElement } from 'react';`,
    `import type { Json } from './omni.js';`,
    `import type { ComponentProps } from './react/component.js';`,
    ...elements().map(types),
  ]);
