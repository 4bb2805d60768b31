import { OmniError } from '../../core/errors.js';
import { member } from '../../core/json.js';
import type { User } from '../../core/user.js';
import type { Commands } from '../commands/command.js';
import type { Context } from '../context.js';
import type { Scheme } from '../schemes.js';
import { cloneValue } from '../stored-value.js';
import { optionalText, requiredText } from './parameters.js';
import { decodedPath } from './paths.js';

/** With no name, whoever is signed in, or null. */
export const user: Scheme = (rest, _init, context) => {
  const name = decodedPath(rest).replace(/^(uuid|username|email)=/, '');
  return Promise.resolve(name ? findUser(name, context) : cloneValue(context.user ?? null));
};

/** `NAME`, or `NAME:FALLBACK`. */
export const secret: Scheme = (rest, _init, { options }) => {
  const [, name = '', fallback] = /^([^:]*)(?::(.*))?$/s.exec(rest) ?? [];
  const value = member(options.secrets, name) ?? fallback;
  if (value !== undefined) return Promise.resolve(value);
  const uri = `$uri:secret:${name}`;
  throw new OmniError('status', `${uri} is not among the secrets of this backend.`, { uri, status: 404 });
};

function allUsers({ options: { user: own, users = [] } }: Context): User[] {
  const isListed = !own || users.some(({ username }) => username === own.username);
  return cloneValue(isListed ? [...users] : [...users, own]);
}

function findUser(name: string, context: Context): User {
  const users = allUsers(context);
  const by = (key: string): User | undefined => users.find((one) => member(one, key) === name);
  const found = by('username') ?? by('uuid') ?? by('email');
  if (found) return found;
  throw new OmniError('status', `There is no user "${name}".`, { uri: `$uri:user:${name}`, status: 404 });
}

function named(kind: 'groups' | 'roles', context: Context): { name: string }[] {
  return [...new Set(allUsers(context).flatMap((one) => one[kind] ?? []))].sort().map((name) => ({ name }));
}

export const commands: Commands = {
  'iam.user.list': {
    run({ parameters, context }) {
      const [group, role] = [optionalText(parameters, 'group'), optionalText(parameters, 'role')];
      return allUsers(context).filter(
        ({ groups = [], roles = [] }) =>
          (!group || groups.includes(group)) && (!role || roles.includes(role)),
      );
    },
  },
  'iam.user.get': {
    defaultParameter: 'username',
    run: ({ parameters, context }) =>
      findUser(requiredText(parameters, 'username', 'uuid', 'email'), context),
  },
  'iam.group.list': { run: ({ context }) => named('groups', context) },
  'iam.role.list': { run: ({ context }) => named('roles', context) },
  'iam.group.members': {
    defaultParameter: 'name',
    run: ({ parameters, context }) =>
      context.run('iam.user.list', { group: requiredText(parameters, 'name', 'group') }),
  },
};
