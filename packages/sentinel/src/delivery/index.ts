// Integration tests drive these two against a real server, without a browser.
// The published library does not export them.
export { Sender } from './sender.ts';
export { StreamWriter } from './stream-writer.ts';
