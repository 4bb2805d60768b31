import { OmniError } from '../../../core/errors.js';
import { readJson, writeJson } from '../../../core/exact-number.js';
import { fromBase64, toBase64 } from '../../../core/files/base64.js';
import { textIn } from '../../pipeline/values.js';
import { requiredText } from '../../store/parameters.js';
import type { Call } from '../command.js';

/** The stored format is `omni-aes:1:KIND:BASE64`. The bytes are the salt, the nonce and the AES-256-GCM text. */
const SEALED = /^(omni-aes:(\d+):(json|file):)(.*)$/s;
const VERSION = 1;
const ITERATIONS = 600_000;
const SALT_END = 16;
const NONCE_END = SALT_END + 12;

type Bytes = Uint8Array<ArrayBuffer>;

export async function encrypt({ parameters }: Call): Promise<string> {
  const { input = null } = parameters;
  const isFile = input instanceof Blob;
  const header = `omni-aes:${VERSION}:${isFile ? 'file' : 'json'}:`;
  const plain = await new Blob(isFile ? [`${input.type}\n`, input] : [writeJson(input)]).arrayBuffer();
  const start = crypto.getRandomValues(new Uint8Array(NONCE_END));
  const cipher = await prepare(requiredText(parameters, 'password'), header, start);
  const sealed = await cipher('encrypt', new Uint8Array(plain));
  return header + toBase64(new Uint8Array(await new Blob([start, sealed]).arrayBuffer()));
}

export async function decrypt({ parameters }: Call): Promise<unknown> {
  const [, header, version, kind, text = ''] =
    SEALED.exec((await textIn(parameters.input))?.trim() ?? '') ?? [];
  if (header && Number(version) !== VERSION) {
    throw new OmniError(
      'unsupported',
      `The input is encrypted in format ${version}, which needs a newer omni-elements.`,
    );
  }
  const bytes = fromBase64(text);
  if (!header || !bytes) throw new OmniError('parse', 'The input is not a result of data.encrypt.');
  const cipher = await prepare(requiredText(parameters, 'password'), header, bytes);
  const plain = await cipher('decrypt', bytes.subarray(NONCE_END)).catch((cause: unknown) => {
    throw new OmniError('pipeline', 'The password is wrong, or the encrypted text is damaged.', { cause });
  });
  const decoder = new TextDecoder();
  if (kind === 'json') return readJson(decoder.decode(plain));
  const typeEnd = plain.indexOf('\n'.charCodeAt(0));
  return new Blob([plain.subarray(typeEnd + 1)], { type: decoder.decode(plain.subarray(0, typeEnd)) });
}

async function prepare(
  password: string,
  header: string,
  start: Bytes,
): Promise<(direction: 'encrypt' | 'decrypt', bytes: Bytes) => Promise<Bytes>> {
  const { subtle } = crypto as Partial<typeof crypto>;
  if (!subtle)
    throw new OmniError('unsupported', 'Browsers offer encryption only to pages on HTTPS or localhost.');
  const encoder = new TextEncoder();
  const secret = await subtle.importKey('raw', encoder.encode(password.normalize()), 'PBKDF2', false, [
    'deriveKey',
  ]);
  const derivation = {
    name: 'PBKDF2',
    hash: 'SHA-256',
    iterations: ITERATIONS,
    salt: start.subarray(0, SALT_END),
  };
  const key = await subtle.deriveKey(derivation, secret, { name: 'AES-GCM', length: 256 }, false, [
    'encrypt',
    'decrypt',
  ]);
  const mode = {
    name: 'AES-GCM',
    iv: start.subarray(SALT_END, NONCE_END),
    additionalData: encoder.encode(header),
  };
  return async (direction, bytes) => new Uint8Array(await subtle[direction](mode, key, bytes));
}
