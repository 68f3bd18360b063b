import type { Fragment, FragmentWindow } from '@invigil/shared';

/** Where a Proctor is in a session: the sequence that it needs next, or the join fragment that it wants to start at. */
export type Cursor = number | 'latest' | 'oldest';

/** What a Proctor should be sent next. */
export type Step =
  | { kind: 'send'; fragment: Fragment }
  /** The Proctor is skipped ahead to this join fragment. The fragments from `from` up to it will not be sent. */
  | { kind: 'skip'; fragment: Fragment; from: number }
  | { kind: 'wait'; for: 'fragment' | 'keyframe' };

export function nextStep(window: FragmentWindow, cursor: Cursor): Step {
  if (typeof cursor !== 'number') {
    const join = cursor === 'oldest' ? window.oldestJoin() : window.newestJoin();
    return join ? { kind: 'send', fragment: join } : { kind: 'wait', for: window.next > 0 ? 'keyframe' : 'fragment' };
  }
  if (cursor >= window.next) return { kind: 'wait', for: 'fragment' };
  const fragment = window.at(cursor);
  if (fragment) return { kind: 'send', fragment };
  // The Proctor's next fragment was evicted. A decoder can restart only at a keyframe, so the Proctor is skipped to
  // one.
  const join = window.newestJoin();
  return join ? { kind: 'skip', fragment: join, from: cursor } : { kind: 'wait', for: 'keyframe' };
}
