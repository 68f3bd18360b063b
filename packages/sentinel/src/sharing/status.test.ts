import { describe, expect, it } from 'vitest';
import { alertsOf } from './status.ts';

const screen = { surface: 'monitor', device: 'first', blackMs: 0 };
const second = { ...screen, device: 'second' };
const WELL = { wanted: [], captured: { screen }, hasSeveralMonitors: false, unstoredMs: 3000 };

describe('the alerts', () => {
  it.for([
    ['all is well', {}, []],
    ['nothing is shared', { captured: {}, wanted: ['camera'], hasSeveralMonitors: true }, ['not_sharing']],
    ['no encoder works', { captured: { screen: { ...screen, fault: 'Broken' } } }, ['not_sharing']],
    ['a tab is shared', { captured: { screen: { ...screen, surface: 'browser' } } }, ['not_whole_screen']],
    ['the browser does not say what is shared', { captured: { screen: { blackMs: 0 } } }, []],
    ['the screen is black for a moment', { captured: { screen: { ...screen, blackMs: 500 } } }, []],
    ['a monitor stays black', { captured: { screen, 'screen-2': { ...second, blackMs: 5000 } } }, ['black_frames']],
    ['one of two monitors is shared', { hasSeveralMonitors: true }, ['monitor_not_shared']],
    [
      'one monitor is shared twice',
      { hasSeveralMonitors: true, captured: { screen, 'screen-2': screen } },
      ['monitor_not_shared'],
    ],
    ['both monitors are shared', { hasSeveralMonitors: true, captured: { screen, 'screen-2': second } }, []],
    ['there is no second monitor to share', { wanted: ['screen-2'] }, []],
    ['the microphone was refused', { wanted: ['microphone'] }, ['stream_missing']],
    ['the backlog is old', { unstoredMs: 31_000 }, ['recording_behind']],
  ])('say the right thing when %s', ([, situation, alerts]) => {
    expect(alertsOf({ ...WELL, ...situation })).toEqual(alerts);
  });
});
