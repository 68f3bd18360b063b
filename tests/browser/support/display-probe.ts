/** Runs in a page, where it records what players hand to the browser and reads back the numbered footage they play. */
export function installProbe() {
  const probe = {
    decoders: [],
    openFrames: new Set(),
    urls: new Set(),
    elements: [],
    /** This lists every frame and configuration that a decoder or a source buffer was given. */
    fed: [],
    removals: [],
    draws: 0,
    views: [],
  };
  const hex = (bytes) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
  const spy = (owner, name, after) => {
    const original = owner[name];
    owner[name] = function (...args) {
      const result = original.apply(this, args);
      after(this, args, result);
      return result;
    };
  };

  globalThis.VideoDecoder = class extends VideoDecoder {
    constructor({ output, error }) {
      super({ output: (frame) => probe.openFrames.add(frame) && output(frame), error });
      probe.decoders.push(this);
      this.reclaim = () => {
        this.close();
        error(new DOMException('Codec reclaimed due to inactivity.', 'QuotaExceededError'));
      };
    }
  };
  spy(VideoDecoder.prototype, 'configure', (_, [{ description }]) => description && probe.fed.push(description));
  spy(VideoDecoder.prototype, 'decode', (_, [chunk]) => {
    const bytes = new Uint8Array(chunk.byteLength);
    chunk.copyTo(bytes);
    probe.fed.push(bytes);
  });
  spy(VideoFrame.prototype, 'close', (frame) => probe.openFrames.delete(frame));
  spy(CanvasRenderingContext2D.prototype, 'drawImage', () => probe.draws++);
  spy(URL, 'createObjectURL', (_, _args, url) => probe.urls.add(url));
  spy(URL, 'revokeObjectURL', (_, [url]) => probe.urls.delete(url));
  spy(document, 'createElement', (_, _args, made) => made instanceof HTMLMediaElement && probe.elements.push(made));
  spy(MediaSource.prototype, 'addSourceBuffer', (source, [type], buffer) => Object.assign(buffer, { source, type }));
  spy(SourceBuffer.prototype, 'appendBuffer', ({ type }, [bytes]) => type.startsWith('video') && probe.fed.push(bytes));
  spy(SourceBuffer.prototype, 'remove', (buffer) => {
    const { currentTime } = probe.elements.at(-1);
    const note = () =>
      buffer.source.readyState === 'closed' || probe.removals.push({ currentTime, keptFrom: buffer.buffered.start(0) });
    buffer.addEventListener('updateend', note, { once: true });
  });

  probe.hasFed = (part) => probe.fed.some((bytes) => hex(bytes).includes(part));
  probe.held = () => ({
    decoders: probe.decoders.filter(({ state }) => state !== 'closed').length,
    frames: probe.openFrames.size,
    sources: probe.elements.filter((element) => element.hasAttribute('src')).length,
    urls: probe.urls.size,
  });
  probe.media = () =>
    probe.elements.map((each) =>
      ['localName', 'currentTime', 'playbackRate', 'paused', 'seeking', 'readyState'].map((name) => each[name]),
    );
  probe.setHidden = (value) => {
    Object.defineProperty(document, 'hidden', { value, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  };

  const scratch = new OffscreenCanvas(160, 90).getContext('2d', { willReadFrequently: true });
  function pixelsIn(container) {
    const source = container.querySelector('video, canvas');
    if (!(source?.videoWidth ?? source?.width)) return undefined;
    scratch.clearRect(0, 0, 160, 90);
    scratch.drawImage(source, 0, 0, 160, 90);
    const { data } = scratch.getImageData(0, 0, 160, 90);
    return data[3] === 0 ? undefined : data;
  }

  function frameIn(pixels) {
    const bit = (stripe) => (pixels[(45 * 160 + stripe * 16 + 8) * 4] > 128 ? 2 ** stripe : 0);
    return pixels && Array.from({ length: 10 }, (_, stripe) => bit(stripe)).reduce((sum, each) => sum + each);
  }

  /** Returns a function that gives the number of the tone that is sounding, if any is. */
  function listenTo(audio) {
    const context = new AudioContext();
    const analyser = new AnalyserNode(context, { fftSize: 1024, smoothingTimeConstant: 0 });
    context.createMediaElementSource(audio).connect(analyser).connect(context.destination);
    const levels = new Float32Array(analyser.frequencyBinCount);
    return () => {
      analyser.getFloatFrequencyData(levels);
      const loudest = Math.max(...levels);
      const hertz = (levels.indexOf(loudest) * context.sampleRate) / analyser.fftSize;
      return loudest > -60 ? Math.round((hertz - 600) / 200) : undefined;
    };
  }

  /** Opens a player, as `view`. `from` is the URL of a file, or the room and token of a live Sentinel. */
  probe.open = (from, options) => {
    const { Player, UrlSource, LiveSource, LiveClient } = globalThis.invigil;
    const container = document.body.appendChild(document.createElement('div'));
    container.style.width = '160px';
    const client = () => new LiveClient({ url: location.origin, token: from.token });
    const source = from.room ? new LiveSource(client(), { room: from.room, sentinel: 'student' }) : new UrlSource(from);
    const player = new Player({ source, container, ...options });
    const view = { player, container, errors: [], times: [], frames: [], looks: new Set() };
    let tone;
    view.frame = () => frameIn(pixelsIn(container));
    view.tags = () => [...container.children].map((child) => child.localName).sort();
    view.tone = () => {
      const audio = container.querySelector('audio');
      tone ??= audio && listenTo(audio);
      return tone?.();
    };
    player.on('error', ({ code, message }) => view.errors.push(`${code}: ${message}`));
    player.on('picture', ({ time }) => {
      view.times.push(time);
      const pixels = pixelsIn(container);
      view.frames.push(frameIn(pixels));
      view.looks.add(pixels?.reduce((hash, value) => (hash * 31 + value) | 0, 0));
    });
    probe.views.push(view);
    globalThis.view = view;
    return view;
  };
  globalThis.probe = probe;
}
