// These exports work offline, with no archive running.

export { type PublicKey, parsePublicKey } from '../signing/keys.ts';
export { findSigningKey } from '../store/key-file.ts';
export { Layout } from '../store/layout.ts';
export { verifyPath } from './verify.ts';
