// What works offline, with no archive running.
export { Layout } from '../disk/layout.ts';
export { findSigningKey, type PublicKey, parsePublicKey } from './keys.ts';
export { verifyPath } from './verify.ts';
