// Sends and watches the clips over RTMP. A stream's name is the RTMP application, and its student is the stream key.
import { CLIPS, FRAME_MS, FRAMES_PER_KEYFRAME, prepareFrames, type StreamName } from '../../load/clips.ts';
import type { Stream, Student } from '../../load/student.ts';
import { nextEvent } from '../../waiting.ts';
import type { System } from '../system.ts';
import { PICTURE, RtmpConnection } from './connection.ts';

const [KEYFRAME, INTERFRAME] = [0x17, 0x27];
const CONFIGURATION = 0;
const [FLV_HEADER_BYTES, FLV_TAG_BYTES] = [13, 15];

const pictureOf = prepareFrames((fragment, index) => {
  const samples = fragment.subarray(fragment.readUInt32BE(0) + 8);
  return videoMessage(index % FRAMES_PER_KEYFRAME ? INTERFRAME : KEYFRAME, PICTURE, samples);
});

/** RTMP needs a connection for each stream, so a viewer of a room has fifty. */
export function rtmpClients(port: number): Pick<System, 'sender' | 'viewer'> {
  const open = (streams: Stream[]) =>
    Promise.all(streams.map(async (stream) => [stream, await RtmpConnection.open(port, stream.name)] as const));
  return {
    async sender(student, streams) {
      const connections = await open(streams);
      for (const [{ name }, connection] of connections) {
        connection.command(1, 'publish', 0, null, student.id, 'live');
        await nextEvent(connection, 'onStatus');
        connection.sendVideo(0, configurationOf(name));
      }
      return {
        send(sequence) {
          for (const [{ name }, connection] of connections) {
            connection.sendVideo(sequence * FRAME_MS, pictureOf(name, student.frameAt(sequence)));
          }
        },
        close() {
          for (const [, { socket }] of connections) socket.end();
        },
      };
    },

    async viewer(_, streams, onFrame) {
      const connections = new Map(await open(streams));
      return {
        join(stream) {
          const connection = connections.get(stream);
          connection?.on('picture', (timeMs: number) => onFrame(stream, timeMs / FRAME_MS));
          connection?.command(1, 'play', 0, null, stream.student.id);
        },
        close() {
          for (const { socket } of connections.values()) socket.destroy();
        },
      };
    },
  };
}

/** Returns the size of an FLV file that holds every frame of the screen that the student has sent. */
export function flvBytes(student: Student): number {
  const pictures = student.sentAt.map((_, sequence) => pictureOf('screen', student.frameAt(sequence)));
  return [configurationOf('screen'), ...pictures].reduce(
    (sum, { length }) => sum + FLV_TAG_BYTES + length,
    FLV_HEADER_BYTES,
  );
}

function configurationOf(name: StreamName): Buffer {
  const { init } = CLIPS[name];
  const box = init.indexOf('avcC') - 4;
  return videoMessage(KEYFRAME, CONFIGURATION, init.subarray(box + 8, box + init.readUInt32BE(box)));
}

function videoMessage(frameType: number, packetType: number, bytes: Buffer): Buffer {
  return Buffer.concat([Buffer.from([frameType, packetType, 0, 0, 0]), bytes]);
}
