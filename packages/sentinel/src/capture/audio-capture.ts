import { mediaSegment, opusInit, sampleOf } from '@invigil/mp4';
import type { Outlet } from '../delivery/stream-writer.ts';
import { type Capture, type CaptureHost, STALL_MS } from './capture.ts';
import { Setbacks } from './encoder-backoff.ts';

/** About 170 ms, so that a busy page misses none. */
const BLOCK_SAMPLES = 8192;
const MAX_QUEUED_BLOCKS = 12;
const PACKET_US = 20_000;
const PACKETS_IN_FRAGMENT = 10;
const BITRATE = 24_000;
/** Sound is laid end to end, until it is this far behind the clock, as after sleep. Then it leaves a gap. */
const MAX_DRIFT_US = 600_000;

/** Encodes a microphone as Opus, on the timeline of the screens. */
export class AudioCapture implements Capture {
  readonly blackMs = 0;
  readonly #host: CaptureHost;
  readonly #outlet: Outlet;
  readonly #setbacks: Setbacks;
  readonly #init = opusInit();
  readonly #context = new AudioContext();
  readonly #tap: ScriptProcessorNode;
  #encoder: AudioEncoder | undefined;
  #packets: EncodedAudioChunk[] = [];
  #fedSamples = 0;
  #nextUs = Number.NEGATIVE_INFINITY;
  #heardAt: number;

  constructor(track: MediaStreamTrack, host: CaptureHost) {
    this.#host = host;
    this.#heardAt = host.clock.now();
    this.#setbacks = new Setbacks(host.clock);
    this.#outlet = host.outlet({ stream: 'microphone' });
    // Its successor, AudioWorklet, needs a script file, which a library cannot count on being served.
    this.#tap = this.#context.createScriptProcessor(BLOCK_SAMPLES, 1, 1);
    this.#tap.onaudioprocess = ({ inputBuffer }) => this.#encode(inputBuffer);
    // Nothing runs unless it leads to the speakers. The tap's output is silence.
    this.#context
      .createMediaStreamSource(new MediaStream([track]))
      .connect(this.#tap)
      .connect(this.#context.destination);
  }

  get fault(): string | undefined {
    const isSilent = this.#host.clock.now() - this.#heardAt > STALL_MS;
    return this.#setbacks.fault ?? (isSilent ? 'The browser gives no sound.' : undefined);
  }

  tick(): void {
    this.#outlet.tick();
  }

  async finish(): Promise<void> {
    this.#send();
    this.stop();
  }

  stop(): void {
    this.#tap.onaudioprocess = null;
    if (this.#context.state !== 'closed') this.#context.close().catch((error) => this.#setbacks.add(error));
    this.#closeEncoder();
    this.#outlet.close();
  }

  #encode(block: AudioBuffer): void {
    const { sampleRate, length: numberOfFrames } = block;
    if (this.#host.clock.now() < this.#setbacks.retryAt) return;
    const timestamp = Math.round((this.#fedSamples * 1e6) / sampleRate);
    const data = block.getChannelData(0);
    const sound = new AudioData({
      format: 'f32-planar',
      sampleRate,
      numberOfFrames,
      numberOfChannels: 1,
      timestamp,
      data,
    });
    this.#fedSamples += numberOfFrames;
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

  /** The browser resamples a rate that Opus does not have. */
  #newEncoder(sampleRate: number): AudioEncoder {
    const encoder = new AudioEncoder({
      output: (packet) => {
        this.#heardAt = this.#host.clock.now();
        this.#setbacks.clear();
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
    this.#outlet.write({ init: this.#init, media, isJoin: true, ageMs: Math.max(0, nowUs - startUs) / 1000 });
  }

  #fail(error: unknown): void {
    this.#setbacks.add(error);
    this.#send();
    this.#closeEncoder();
    this.#outlet.endSession();
  }

  #closeEncoder(): void {
    if (this.#encoder && this.#encoder.state !== 'closed') this.#encoder.close();
    this.#encoder = undefined;
  }
}
