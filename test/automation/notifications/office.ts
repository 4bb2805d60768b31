import { MemoryStorage } from '../../../src/automation/memory-storage.js';
import { createContext } from '../../../src/automation/runtime.js';

export const APP = 'global/app/shop';
export const USERS = [
  { username: 'ida', email: 'ida@example.org', locale: 'de', groups: ['buyers'], firstName: 'Ida' },
  { username: 'jon', email: 'jon@example.org', groups: ['buyers'], channels: ['email', 'slack'] },
  {
    username: 'kim',
    email: 'kim@example.org',
    groups: ['buyers', 'away'],
    phone: '+15550100',
    channels: ['sms'],
  },
  { username: 'lee' },
];

/** A backend whose channels collect into `sent`. `as(username)` is that user's tab. */
export function office(options = {}, storage = new MemoryStorage()) {
  const sent = [];
  const collect = (message) => void sent.push(message);
  const channels = { email: collect, sms: collect, slack: collect, teams: collect };
  const as = (username?) => {
    const user = USERS.find((one) => one.username === username);
    const context = createContext({ users: USERS, user, channels, ...options }, storage);
    const run = (name, parameters?): Promise<any> => context.run(name, parameters);
    return {
      run,
      send: (parameters) => run('notification.send', parameters),
      mime: (headers, body: unknown = { content: 'Hello' }) =>
        run('notification.send', { input: { headers, body } }),
      put: (path, body) => context.fetch(`$uri:property:${APP}/${path}`, { method: 'put', body }),
      pipeline: (pipeline, body?) =>
        context.fetch('$uri:pipeline:', { method: 'post', body: { body, pipeline } }),
      subjects: async () => (await run('notification.inbox')).items.map(({ subject }) => subject),
      log: async () => (await run('log.list')).map(({ message }) => message).join('\n'),
      context,
    };
  };
  const lines = (...keys) =>
    sent
      .splice(0)
      .map((message) => keys.map((key) => message[key]).join(' | '))
      .sort();
  return { ...as(), as, sent, lines, storage };
}
