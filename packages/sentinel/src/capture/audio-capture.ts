import { mediaSegment, opusInit, sampleOf } from '@invigil/mp4';
import type { StreamWriter } from '../delivery/stream-writer.ts';
import { type Capture, type CaptureHost, STALL_MS } from './capture.ts';
import { EncoderBackoff } from './encoder-backoff.ts';

/** A block lasts about 170 ms, which is long enough that a busy page misses none. */
const BLOCK_SAMPLES = 8192;
const MAX_QUEUED_BLOCKS = 12;
const PACKET_US = 20_000;
const PACKETS_IN_FRAGMENT = 10;
const BITRATE = 24_000;
/** Packets follow each other without gaps until they lag this far behind the clock, as after the computer sleeps. */
const MAX_DRIFT_US = 600_000;

/** Encodes a microphone as Opus, on the timeline of the screens. */
export class AudioCapture implements Capture {
  readonly blackMs = 0;
  readonly #host: CaptureHost;
  readonly #writer: StreamWriter;
  readonly #backoff: EncoderBackoff;
  readonly #init = opusInit();
  readonly #context = new AudioContext();
  readonly #processor: ScriptProcessorNode;
  #encoder: AudioEncoder | undefined;
  #packets: EncodedAudioChunk[] = [];
  #encodedSamples = 0;
  #nextUs = Number.NEGATIVE_INFINITY;
  #lastOutputAt: number;

  constructor(track: MediaStreamTrack, host: CaptureHost) {
    this.#host = host;
    this.#lastOutputAt = host.clock.now();
    this.#backoff = new EncoderBackoff(host.clock);
    this.#writer = host.openStream({ stream: 'microphone' });
    // ScriptProcessorNode is deprecated, but AudioWorklet needs a script file, which a library cannot serve.
    this.#processor = this.#context.createScriptProcessor(BLOCK_SAMPLES, 1, 1);
    this.#processor.onaudioprocess = ({ inputBuffer }) => this.#encode(inputBuffer);
    // The browser runs only nodes that are connected to the speakers. This node's output is silence.
    this.#context
      .createMediaStreamSource(new MediaStream([track]))
      .connect(this.#processor)
      .connect(this.#context.destination);
  }

  get fault(): string | undefined {
    const isSilent = this.#host.clock.now() - this.#lastOutputAt > STALL_MS;
    return this.#backoff.fault ?? (isSilent ? 'The browser gives no sound.' : undefined);
  }

  tick(): void {
    this.#writer.tick();
  }

  async finish(): Promise<void> {
    this.#send();
    this.stop();
  }

  stop(): void {
    this.#processor.onaudioprocess = null;
    if (this.#context.state !== 'closed') this.#context.close().catch((error) => this.#backoff.fail(error));
    this.#closeEncoder();
    this.#writer.close();
  }

  #encode(block: AudioBuffer): void {
    const { sampleRate, length: numberOfFrames } = block;
    if (this.#host.clock.now() < this.#backoff.retryAt) return;
    const timestamp = Math.round((this.#encodedSamples * 1e6) / sampleRate);
    const data = block.getChannelData(0);
    const sound = new AudioData({
      format: 'f32-planar',
      sampleRate,
      numberOfFrames,
      numberOfChannels: 1,
      timestamp,
      data,
    });
    this.#encodedSamples += numberOfFrames;
    try {
      this.#encoder ??= this.#newEncoder(sampleRate);
      if (this.#encoder.encodeQueueSize > MAX_QUEUED_BLOCKS) throw new Error('The sound encoder does not answer.');
      this.#encoder.encode(sound);
    } catch (error) {
      this.#fail(error);
    } finally {
      sound.close();
    }
  }

  /** If Opus does not support the sample rate, the browser resamples the sound. */
  #newEncoder(sampleRate: number): AudioEncoder {
    const encoder = new AudioEncoder({
      output: (packet) => {
        this.#lastOutputAt = this.#host.clock.now();
        this.#backoff.reset();
        if (this.#packets.push(packet) >= PACKETS_IN_FRAGMENT) this.#send();
      },
      error: (error) => this.#encoder === encoder && this.#fail(error),
    });
    encoder.configure({
      codec: 'opus',
      sampleRate,
      numberOfChannels: 1,
      bitrate: BITRATE,
      opus: { frameDuration: PACKET_US },
    });
    return encoder;
  }

  #send(): void {
    const packets = this.#packets.splice(0);
    if (packets.length === 0) return;
    const nowUs = (this.#host.clock.now() - this.#host.origin) * 1000;
    const byClockUs = Math.max(0, nowUs - packets.length * PACKET_US);
    const startUs = byClockUs - this.#nextUs > MAX_DRIFT_US ? byClockUs : this.#nextUs;
    this.#nextUs = startUs + packets.length * PACKET_US;
    const media = mediaSegment(
      packets.map((packet, index) => sampleOf(packet, startUs + index * PACKET_US, PACKET_US)),
    );
    this.#writer.write({ init: this.#init, media, isJoin: true, ageMs: Math.max(0, nowUs - startUs) / 1000 });
  }

  #fail(error: unknown): void {
    this.#backoff.fail(error);
    this.#send();
    this.#closeEncoder();
    this.#writer.endSession();
  }

  #closeEncoder(): void {
    if (this.#encoder && this.#encoder.state !== 'closed') this.#encoder.close();
    this.#encoder = undefined;
  }
}
