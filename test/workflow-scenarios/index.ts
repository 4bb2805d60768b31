import { describe } from 'node:test';
import { inboxScenarios } from './inbox.js';
import { processScenarios } from './processes.js';
import { serviceScenarios } from './service-tasks.js';
import type { Engine } from './stage.js';
import { taskScenarios } from './tasks.js';

/** What the `workflow.*` commands do on every engine. */
export function workflowScenarios(name: string, engine: Engine): void {
  describe(`processes on ${name}`, () => processScenarios(engine));
  describe(`user tasks on ${name}`, () => taskScenarios(engine));
  describe(`the inbox on ${name}`, () => inboxScenarios(engine));
  describe(`service tasks on ${name}`, () => serviceScenarios(engine));
}
