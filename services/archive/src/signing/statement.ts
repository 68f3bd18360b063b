// Seals and manifests are both JSON of the form {statement, key, signature}.
import { sign, verify } from 'node:crypto';
import { z } from 'zod';
import type { PublicKey, SigningKey } from './keys.ts';

/** This error means that something differs from what was signed. The message says what. */
export class Discrepancy extends Error {}

export interface Signed<T> {
  /** The statement as it was read. Do not trust it until `checkedBy` has verified the signature. */
  claim: T;
  checkedBy(key: PublicKey): T;
}

const envelope = z.object({
  statement: z.unknown(),
  key: z.string().regex(/^ed25519:[0-9a-f]{64}$/),
  signature: z.string().regex(/^[0-9a-f]{128}$/),
});

/** A statement's `type` keeps a signature from being passed off as one of another kind. */
export function signStatement(statement: { type: string }, { privateKey, publicKey }: SigningKey): string {
  const signature = sign(null, Buffer.from(JSON.stringify(statement)), privateKey).toString('hex');
  return `${JSON.stringify({ statement, key: publicKey.text, signature }, null, 2)}\n`;
}

/** `what` names the statement in error messages, for example "the seal". */
export function parseSigned<T>(text: string, schema: z.ZodType<T>, what: string): Signed<T> {
  let found: z.infer<typeof envelope>;
  let claim: T;
  try {
    found = envelope.parse(JSON.parse(text));
    claim = schema.parse(found.statement);
  } catch (cause) {
    throw new Discrepancy(`${what} was altered or damaged, and cannot be read`, { cause });
  }
  return {
    claim,
    checkedBy(key) {
      if (found.key !== key.text) throw new Discrepancy(`${what} names another key, ${found.key}`);
      const [bytes, signature] = [Buffer.from(JSON.stringify(found.statement)), Buffer.from(found.signature, 'hex')];
      if (!verify(null, bytes, key.object, signature)) throw new Discrepancy(`${what} was altered after it was signed`);
      return claim;
    },
  };
}
