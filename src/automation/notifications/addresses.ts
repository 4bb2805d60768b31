import { OmniError, toOmniError } from '../../core/errors.js';
import { asText, member } from '../../core/json.js';
import type { ChannelName } from '../../core/notifications/commands.js';
import type { User } from '../../core/user.js';
import type { Context } from '../context.js';
import { splitAddresses, writeAddress } from '../escaping/address.js';
import { encodeComponent } from '../escaping/writer.js';
import { unescaped } from '../pipeline/call-uri.js';
import type { Piece } from '../pipeline/origin.js';
import { isSetting } from '../pipeline/traced-calls.js';
import { isMap } from '../pipeline/values.js';
import { asUri, plainText, Written } from './written.js';

/** What an address URI leads to: a user, a place on one channel, or both. */
export interface Addressee {
  user?: User;
  place?: { channel: ChannelName; address: string };
  /** From `?locale=`. */
  locale?: string;
}

const EMAIL = /^[^\s\p{Cc}@<>(),;:"\\[\]]+@[^\s\p{Cc}@<>(),;:"\\[\]]+$/u;

/** Where the payload of a workflow's event names each of these. */
const IN_PAYLOAD = new Map([
  ['wf-authenticated-user', 'authenticatedUser'],
  ['wf-process-involved-users', 'involvedUsers'],
  ['wf-started-by', 'startedBy'],
  ['wf-task-assignee', 'task.assignee'],
  ['wf-task-owner', 'task.owner'],
  ['wf-task-candidate-users', 'task.candidateUsers'],
  ['wf-task-candidate-groups', 'task.candidateGroups'],
  ['author', 'comment.author'],
]);

/** Resolves addresses. One that leads nowhere is added to `problems`, and holds up no other. */
export class AddressBook {
  private readonly byName = new Map<string, User>();
  private readonly byEmail = new Map<string, User>();

  constructor(
    private readonly users: readonly User[],
    private readonly payload: unknown,
    private readonly problems: Set<string>,
    private readonly context: Context,
  ) {
    for (const user of users) {
      this.byName.set(asText(member(user, 'uuid')) ?? user.username, user).set(user.username, user);
      if (user.email) this.byEmail.set(user.email.toLowerCase(), user);
    }
  }

  /** Plain text is somebody's data, and names one person, unless it comes from a list that the sender has named. */
  async resolve(given: unknown, isListed = false): Promise<Addressee[]> {
    const found: Addressee[][] = [];
    for (const entry of [given ?? []].flat(Infinity)) {
      const source = entry instanceof Written ? entry.uri : undefined;
      if (source && /^\$uri:(property|pipeline):/.test(source)) {
        const isField = /^\$uri:property:.*(#|@value)/.test(source) && !isSetting(source);
        found.push(await this.resolve(await this.load(source), !isField));
      } else {
        for (const spelling of spellingsIn(entry, isListed))
          found.push(this.attempt(() => this.lookUp(writeAddress(spelling))));
      }
    }
    return found.flat();
  }

  private load(uri: string): Promise<unknown> {
    return this.context.fetch(uri).catch((thrown: unknown) => {
      this.problems.add(toOmniError(thrown, uri).message);
    });
  }

  private attempt(find: () => Addressee[]): Addressee[] {
    try {
      return find();
    } catch (thrown) {
      this.problems.add(toOmniError(thrown).message);
      return [];
    }
  }

  private lookUp(address: string): Addressee[] {
    const [, scheme, name = '', query] =
      /^\$uri:([\w-]+):?([^?]*)(?:\?(.*))?$/.exec(asUri(address) ?? '') ?? [];
    if (!scheme) return [this.mailbox(address)];
    const locale = new URLSearchParams(query).get('locale') ?? undefined;
    return this.inScheme(scheme, unescaped(name).trim(), address).map((one) => ({ ...one, locale }));
  }

  private inScheme(scheme: string, name: string, address: string): Addressee[] {
    if (scheme === 'email') return [this.mailbox(name)];
    if (scheme === 'user') return [this.user(name.replace(/^(uuid|username|email)=/, ''))];
    if (scheme === 'group') return this.group(name.replace(/^name=/, ''));
    if (scheme === 'slack' || scheme === 'teams' || scheme === 'sms') {
      if (/\p{Cc}/u.test(name) || (scheme === 'sms' && !name)) throw noAddress(address);
      return [{ place: { channel: scheme, address: name } }];
    }
    const path = IN_PAYLOAD.get(scheme);
    if (!path) throw noAddress(address);
    if (!this.payload) throw new OmniError('uri', `${address} is an address only for a workflow's event.`);
    const names = [path.split('.').reduce<unknown>(member, this.payload)]
      .flat()
      .map(plainText)
      .filter(Boolean);
    return names.flatMap((one) =>
      this.attempt(() => (scheme.endsWith('groups') ? this.group(one) : [this.involved(one)])),
    );
  }

  private mailbox(text: string): Addressee {
    const address = bareEmail(text);
    if (!address) throw noAddress(text);
    return { place: { channel: 'email', address }, user: this.byEmail.get(address.toLowerCase()) };
  }

  private user(name: string): Addressee {
    const user = this.byName.get(name) ?? this.byEmail.get(name.toLowerCase());
    if (!user) throw new OmniError('uri', `There is no user ${JSON.stringify(name)}.`);
    return { user };
  }

  /** A workflow may name somebody who is not among `users`. They find the message when they sign in. */
  private involved(username: string): Addressee {
    return { user: this.byName.get(username) ?? { username } };
  }

  private group(name: string): Addressee[] {
    const members = this.users.filter(({ groups }) => groups?.includes(name));
    if (!members.length) throw new OmniError('uri', `There is no group ${JSON.stringify(name)}.`);
    return members.map((user) => ({ user }));
  }
}

/** The address in `ada@example.org` or `Ada <ada@example.org>`, if it is a sound one. */
export function bareEmail(text: string): string | undefined {
  const address = /^[^<>\p{Cc}]*<([^<>]*)>$/u.exec(text.trim())?.[1] ?? text.trim();
  return EMAIL.test(address) ? address : undefined;
}

/** An entry is a user's record, or text with the sender's commas between its addresses. */
function spellingsIn(entry: unknown, isListed: boolean): (readonly Piece[])[] {
  if (entry instanceof Written) return splitAddresses(entry.pieces);
  if (isMap(entry) && entry.username) return [[`$uri:user:${encodeComponent(plainText(entry.username))}`]];
  const text = plainText(isMap(entry) ? (entry.email ?? entry) : entry);
  return splitAddresses([isListed && !isMap(entry) ? text : { value: text }]);
}

function noAddress(text: string): OmniError {
  return new OmniError(
    'uri',
    `${JSON.stringify(text.slice(0, 200))} is no address that a message can go to.`,
  );
}
