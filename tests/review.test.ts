import { expect, it } from 'vitest';
import { recordAt } from './support/exports.ts';
import { onBothDeployments } from './support/stack.ts';

const spanOf = ({ startTime, endTime }) => ({ start: startTime, end: endTime });

onBothDeployments('review', (newRoom) => {
  it("gives the recorded time and the activity of a Sentinel's screen", async () => {
    const room = newRoom();
    const from = room.stack.clock.now() - 600_000;
    await recordAt(room, from, [0, 10], { fields: { stream: 'camera' } });
    const first = await recordAt(room, from + 20_000, [0, 150]);
    const second = await recordAt(room, from + 80_000, [0, 25]);

    const { spans, activity } = await room.json(
      `/activity?sentinel=student&from=${from}&to=${from + 100_000}&steps=10`,
    );

    expect(spans).toEqual([spanOf(first), spanOf(second)]);
    expect([activity.length, activity[0], activity[7], activity.indexOf(Math.max(...activity))]).toEqual([10, 0, 0, 4]);
    const whole = await room.json('/activity?sentinel=student');
    expect([whole.from, whole.to, whole.activity.length]).toEqual([first.startTime, second.endTime, 600]);
  });

  it('gives nothing for a Sentinel who never came, and refuses bad questions', async () => {
    const room = newRoom();
    const bad = ['', 'sentinel=a&steps=2001', 'sentinel=a&from=2&to=1', 'sentinel=a&from=noon'];

    expect(await room.json('/activity?sentinel=a&from=1&to=9&steps=2')).toMatchObject({ spans: [], activity: [0, 0] });
    for (const query of bad) expect((await room.recording(`/activity?${query}`)).status, query).toBe(400);
    expect((await room.recording('/activity?sentinel=a', { role: 'sentinel' })).status).toBe(403);
  });
});
