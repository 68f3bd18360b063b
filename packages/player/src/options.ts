import { type Clock, MIB, systemClock } from '@invigil/primitives';
import type { BufferingMode } from './buffering/reports.ts';
import { simple } from './buffering/strategies/simple.ts';
import type { BufferingStrategy } from './buffering/strategies/strategy.ts';
import { localStore } from './cache/stores/local-store.ts';
import type { OpenStore } from './cache/stores/store.ts';
import type { DisplayKind } from './displays/display.ts';
import { OPEN, type Source } from './sources/source.ts';

export interface PlayerOptions {
  source: Source;
  /** The element that shows the picture. Without one, as in Node, the player does everything except decode. */
  container?: HTMLElement;
  display?: DisplayKind;
  /** The default is `live` for a live source, and otherwise `stream`. */
  mode?: BufferingMode;
  strategy?: BufferingStrategy;
  /** The store in which the modes `download` and `timeshift` keep media. */
  store?: OpenStore;
  /** The first selection. The default is one stream of each type. */
  streams?: readonly string[];
  /** Picks the rendition that suits the container's size, and receives no media while the container is out of sight. */
  adaptive?: boolean;
  /** The first position. The default is the live edge, or the start of a recording. */
  startAt?: number;
  paused?: boolean;
  muted?: boolean;
  initialBufferingMs?: number;
  rebufferingMs?: number;
  lowWatermarkBytes?: number;
  highWatermarkBytes?: number;
  prefetchBytes?: number;
  maxBufferPercent?: number;
  maxBufferMs?: number;
  minBufferPercent?: number;
  minBufferMs?: number;
  partialPrefetch?: boolean;
  continueDownloadAtPause?: boolean;
  alwaysBuffering?: boolean;
  /** The size of the ring buffer in the mode `timeshift`. */
  ringBytes?: number;
  /** The length of the jitter buffer at the live edge. With audio, at least 300 is used. */
  jitterMs?: number;
  clock?: Clock;
}

type WithoutDefault = 'container' | 'streams' | 'startAt' | 'lowWatermarkBytes' | 'highWatermarkBytes';
export type Settings = Required<Omit<PlayerOptions, WithoutDefault>> & Pick<PlayerOptions, WithoutDefault>;

const DEFAULTS = {
  display: 'media-source',
  strategy: simple,
  store: localStore,
  adaptive: false,
  paused: false,
  muted: false,
  initialBufferingMs: 5000,
  rebufferingMs: 5000,
  prefetchBytes: 50 * MIB,
  maxBufferPercent: 90,
  maxBufferMs: 300_000,
  minBufferPercent: 30,
  minBufferMs: 30_000,
  partialPrefetch: false,
  continueDownloadAtPause: false,
  alwaysBuffering: false,
  ringBytes: 256 * MIB,
  jitterMs: 40,
  clock: systemClock,
} as const;

type Rule = readonly [must: string, holds: (value: unknown) => boolean];

const number = (min: number, max = Number.MAX_SAFE_INTEGER): Rule => [
  max === Number.MAX_SAFE_INTEGER ? `a number of at least ${min}` : `a number from ${min} to ${max}`,
  (value) => typeof value === 'number' && value >= min && value <= max,
];
const oneOf = (...values: unknown[]): Rule => [`one of ${values.join(', ')}`, (value) => values.includes(value)];
const having = (must: string, method: PropertyKey): Rule => [
  must,
  (value) => typeof Object(value)[method] === 'function',
];
const flag = oneOf(true, false);

const RULES = {
  source: having('a LiveSource, a RecordingSource or a UrlSource', OPEN),
  container: having('an element', 'append'),
  display: oneOf('media-source', 'webcodecs'),
  mode: oneOf('live', 'stream', 'download', 'timeshift'),
  strategy: having('an object with a method mayPlay', 'mayPlay'),
  store: ['a function that opens a store', (value) => typeof value === 'function'],
  streams: ['a list of ids', (value) => Array.isArray(value) && value.every((id) => typeof id === 'string')],
  adaptive: flag,
  startAt: number(0),
  paused: flag,
  muted: flag,
  initialBufferingMs: number(0),
  rebufferingMs: number(0),
  lowWatermarkBytes: number(0),
  highWatermarkBytes: number(1),
  prefetchBytes: number(1024),
  maxBufferPercent: number(1, 100),
  maxBufferMs: number(1),
  minBufferPercent: number(0, 100),
  minBufferMs: number(0),
  partialPrefetch: flag,
  continueDownloadAtPause: flag,
  alwaysBuffering: flag,
  ringBytes: number(64 * 1024),
  jitterMs: number(0, 10_000),
  clock: having('an object with the methods now, after and every', 'after'),
} satisfies Record<keyof PlayerOptions, Rule>;

/** The rules for options, and for the values that a player's methods and setters take. */
const CONTROLS = {
  ...RULES,
  rate: number(0.25, 16),
  volume: number(0, 1),
  time: number(0),
  direction: oneOf(1, -1),
  format: oneOf('time', 'bytes'),
  type: oneOf('audio', 'video'),
};

/** Throws a `TypeError` that names the value, unless the value is valid. */
export function check(name: keyof typeof CONTROLS, value: unknown): void {
  const [must, holds] = CONTROLS[name];
  if (!holds(value)) throw new TypeError(`${name} must be ${must}.`);
}

export function readOptions(options: PlayerOptions): Settings {
  check('source', options?.source);
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(RULES, name)) throw new TypeError(`${name} is not an option of a player.`);
    check(name as keyof PlayerOptions, value);
  }
  const { isLive } = options.source;
  const settings: Settings = {
    ...DEFAULTS,
    source: options.source,
    mode: isLive ? 'live' : 'stream',
    ...Object.fromEntries(given),
  };
  const { mode, strategy, lowWatermarkBytes: low, highWatermarkBytes: high } = settings;
  const isBelow = (a: number | undefined, b: number | undefined): boolean =>
    a === undefined || b === undefined || a < b;
  const conflicts: Array<[boolean, string]> = [
    [isLive && mode === 'download', 'mode download needs a finished recording. For a live source, use timeshift.'],
    [!isLive && (mode === 'live' || mode === 'timeshift'), `mode ${mode} needs a LiveSource.`],
    [mode === 'live' && options.strategy !== undefined, 'strategy does not apply to mode live.'],
    [mode === 'live' && options.startAt !== undefined, 'startAt does not apply to mode live. Use timeshift.'],
    [strategy.mode !== undefined && strategy.mode !== mode, `This strategy needs mode ${strategy.mode}.`],
    [settings.adaptive && !settings.container, 'adaptive needs a container.'],
    [low !== undefined && high === undefined, 'lowWatermarkBytes needs highWatermarkBytes.'],
    [!isBelow(low, high), 'lowWatermarkBytes must be below highWatermarkBytes.'],
    [
      !isBelow(low, (settings.prefetchBytes * AHEAD_SHARE * settings.maxBufferPercent) / 100),
      'lowWatermarkBytes must be below what prefetchBytes lets the buffer hold.',
    ],
    [!isBelow(options.minBufferPercent, settings.maxBufferPercent), 'minBufferPercent must be below maxBufferPercent.'],
    [
      !isBelow(options.minBufferMs, Math.max(settings.maxBufferMs, 2 * settings.rebufferingMs)),
      'minBufferMs must be below maxBufferMs.',
    ],
  ];
  for (const [holds, message] of conflicts) if (holds) throw new TypeError(message);
  return settings;
}

/** This share of `prefetchBytes` holds media that is still to be played. The rest holds media that has been played. */
export const AHEAD_SHARE = 0.75;
