import { describe } from 'node:test';
import { workflowScenarios } from '../workflow-scenarios/index.js';
import { realEngine } from './stage.js';

describe('Camunda', () => workflowScenarios('Camunda', realEngine().withWorker));
