import { httpBackend } from '../../dist/omni.js';
import { member } from './sample-rows.js';

const http = httpBackend();
const members = new Map(Array.from({ length: 24 }, (_, index) => [index + 1, member(index)]));

/** Stands in for a REST API at `demo:members`. */
async function membersApi(uri, init = {}) {
  if (!uri.startsWith('demo:')) return http(uri, init);
  const id = Number(uri.split('/')[1] ?? Math.max(0, ...members.keys()) + 1);
  if (init.method === 'delete') members.delete(id);
  else if (init.body) members.set(id, { ...init.body, id });
  else if (uri === 'demo:members') return [...members.values()];
  return members.get(id);
}

export function showMembers(list) {
  Object.assign(list, { fetcher: membersApi, config: 'lists/members.list.json' });
}
