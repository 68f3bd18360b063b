import { parse } from 'csv-parse/sync';
import { expect, it } from 'vitest';
import { callApi, recordAt } from '../../support/exports.ts';
import { onBothDeployments } from '../../support/stack.ts';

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

  it('marks the time that was delivered late, and no other', async () => {
    const room = newRoom();
    const backlog = await recordAt(room, room.stack.clock.now() - 600_000, [0, 10]);
    await recordAt(room, room.stack.clock.now(), [0, 1]);

    const { spans, late } = await room.json('/activity?sentinel=student');

    expect([spans.length, late]).toEqual([2, [{ ...spanOf(backlog), delayMs: expect.closeTo(600_000, -4) }]]);
  });

  it("lists each student's absences up to the end of the exam, also of those who never came", async () => {
    const room = newRoom();
    await callApi(room, 'POST', '/v1/exams', { title: 'Maths', room: room.id });
    await callApi(room, 'PUT', `/v1/exams/${room.path}/roster`, 'Name\nZoë Absent\n');
    const start = room.stack.clock.now() - 600_000;
    const first = await recordAt(room, start, [0, 10], { name: 'Ada' });
    const second = await recordAt(room, start + 60_000, [0, 10], { name: 'Ada' });
    const late = await recordAt(room, start + 30_000, [0, 10], { sub: 'b', name: '=1+1' });
    const { endedAt } = await callApi(room, 'POST', `/v1/exams/${room.path}/end`, {});

    const rows = parse(await room.bytes('/absences.csv'), { bom: true });

    const period = (from, to) =>
      [from, to].map((time) => new Date(time).toISOString()).concat(`${Math.round((to - from) / 1000)}`);
    expect(rows).toEqual([
      ['Name', 'ID', 'Absence', 'From', 'To', 'Seconds'],
      ["'=1+1", 'b', 'joined late', ...period(first.startTime, late.startTime)],
      ["'=1+1", 'b', 'left early', ...period(late.endTime, endedAt)],
      ['Ada', 'student', 'interrupted', ...period(first.endTime, second.startTime)],
      ['Ada', 'student', 'left early', ...period(second.endTime, endedAt)],
      ['Zoë Absent', expect.any(String), 'never joined', ...period(first.startTime, endedAt)],
    ]);
  });

  it('gives nothing for a Sentinel who never came, and refuses bad questions', async () => {
    const room = newRoom();
    const bad = ['', 'sentinel=a&steps=2001', 'sentinel=a&from=2&to=1', 'sentinel=a&from=noon'];

    expect(await room.json('/activity?sentinel=a&from=1&to=9&steps=2')).toMatchObject({ spans: [], activity: [0, 0] });
    for (const query of bad) expect((await room.recording(`/activity?${query}`)).status, query).toBe(400);
    expect((await room.recording('/activity?sentinel=a', { role: 'sentinel' })).status).toBe(403);
  });
});
