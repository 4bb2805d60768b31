import { OmniError } from '../../core/errors.js';
import { fromBase64 } from '../../core/files/base64.js';
import { asText, isList, member } from '../../core/json.js';
import type { User } from '../../core/user.js';
import { Expression, type Call, type Hub } from './hub.js';

/** Who is signed in: as the host says, else as the token says, else as the hub says. */
export async function signedInUser(hub: Hub, call: Call): Promise<User | null> {
  if (hub.options.user) return hub.options.user;
  const authorization = await hub.authorization();
  const claims = claimsOf(authorization);
  const text = (key: string): string | undefined => asText(member(claims, key));
  const username = text('preferred_username');
  if (!username) return askHub(hub, call);
  return {
    username,
    email: text('email'),
    firstName: text('given_name'),
    lastName: text('family_name'),
    locale: text('locale'),
    roles: namesIn(member(member(claims, 'realm_access'), 'roles')),
    groups: namesIn(member(claims, 'groups')),
  };
}

/** The signature is the hub's to check. In the page, roles only decide what is shown. */
function claimsOf(authorization = ''): unknown {
  const [, payload = ''] = /^Bearer [\w-]+\.([\w-]+)\./i.exec(authorization) ?? [];
  try {
    return JSON.parse(new TextDecoder().decode(fromBase64(payload)));
  } catch {
    return undefined;
  }
}

async function askHub(hub: Hub, call: Call): Promise<User | null> {
  const username = await hub.ask('body.set', { value: new Expression('${@user.username()}') }, call);
  if (typeof username !== 'string' || !/^[^\n<]+$/.test(username)) return null;
  const names = (command: string): Promise<string[]> =>
    hub.ask(command, { username }, call).then(namesIn, (error: unknown) => {
      // Not every user may ask.
      if (error instanceof OmniError && error.status === 403) return [];
      throw error;
    });
  const [roles, groups] = await Promise.all([names('iam.user.roles'), names('iam.user.groups')]);
  return { username, roles, groups };
}

/** Keycloak writes a group as a path or as an object. */
function namesIn(list: unknown): string[] {
  const names = isList(list) ? list.flatMap((one) => asText(one) ?? asText(member(one, 'name')) ?? []) : [];
  return names.map((name) => name.replace(/^\//, ''));
}
