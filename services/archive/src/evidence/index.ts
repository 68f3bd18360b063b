// What works offline, with no archive running.

export { findSigningKey, type PublicKey, parsePublicKey } from '../signing/keys.ts';
export { Layout } from '../store/layout.ts';
export { verifyPath } from './verify.ts';
