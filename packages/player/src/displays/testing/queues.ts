import { SampleQueue } from '../../media/sample-queue.ts';

const VIDEO = { type: 'video', codec: 'avc1.42c01e' };
const AUDIO = { type: 'audio', codec: 'opus' };

export function sample(time, fields = {}) {
  return {
    track: VIDEO,
    time,
    decodeTime: time,
    duration: 200,
    isKeyframe: false,
    data: new Uint8Array(10),
    ...fields,
  };
}

export function queueOf(samples) {
  const queue = new SampleQueue();
  for (const each of samples) queue.push(each);
  return queue;
}

/** Returns a queue with five frames a second and a keyframe every two seconds. */
export function frames(count) {
  return queueOf(Array.from({ length: count }, (_, index) => sample(index * 200, { isKeyframe: index % 10 === 0 })));
}

export function sound(times) {
  return queueOf(times.map((time) => sample(time, { track: AUDIO, duration: 20, isKeyframe: true })));
}

/** Returns a queue of the frames I, P, B and B, whose first is shown one frame after it is decoded. */
export function reordered() {
  return queueOf([200, 800, 400, 600].map((time, at) => sample(time, { decodeTime: at * 200, isKeyframe: at === 0 })));
}
