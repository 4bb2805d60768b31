import { MemoryStorage } from '../../src/automation/memory-storage.js';
import { createContext } from '../../src/automation/runtime.js';
import { workflowScenarios } from '../workflow-scenarios/index.js';

workflowScenarios('the embedded engine', async (_t, options) => {
  const storage = new MemoryStorage();
  return (user) => createContext({ ...options, user }, storage);
});
