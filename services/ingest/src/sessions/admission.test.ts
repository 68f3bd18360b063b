import { fingerprint } from '@invigil/shared';
import { SESSION, sessionInfo } from '@invigil/testing';
import { expect, it } from 'vitest';
import { admit } from './admission.ts';

const [info, initBytes] = [sessionInfo(), Buffer.from('init')];
const history = (fields) => ({
  ...{ info, fingerprint: fingerprint(info, initBytes) },
  ...{ firstEpoch: 100, epoch: 200, isClosed: false, stored: { next: 5 }, ...fields },
});
const open = (request, histories = [], lives = [], now = 1000) =>
  admit({ info, initBytes, ...request }, histories, lives, now);

it("goes on from the sender's word or from what is known to be stored, whichever is further", () => {
  const next = (...args) => open(...args).stored.next;

  expect([next({}), next({ acked: 9 }), next({ acked: 3 }, [history()]), next({ acked: 9 }, [history()])]).toEqual([
    0, 9, 5, 9,
  ]);
});

it('gives each open a higher epoch, even if this clock is behind', () => {
  expect(open({}, [history({ epoch: 5000 })]).epoch).toBe(5001);
  expect(open({}, [], [{ session: 'other', epoch: 7000 }])).toMatchObject({ epoch: 7001, isLive: true });
});

it('refuses an open that its sender has since repeated elsewhere', () => {
  expect(() => open({ attempt: 1 }, [history({ attempt: 2 })])).toThrow(/opened again/);
  expect([open({ attempt: 3 }, [history({ attempt: 2 })]).kind, open({}, [history({ attempt: 2 })]).kind]).toEqual([
    'open',
    'open',
  ]);
});

it('shows a resumed session unless its stream has had a newer live one', () => {
  const isLive = (session, epoch) => open({ acked: 5 }, [history()], [{ session, epoch }]).isLive;

  expect([isLive(SESSION, 200), isLive('older', 50), isLive('newer', 150)]).toEqual([true, true, false]);
});
