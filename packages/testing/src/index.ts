export * from './clock.ts';
export * from './media.ts';
export * from './proxy.ts';
export * from './servers.ts';
export * from './waiting.ts';
