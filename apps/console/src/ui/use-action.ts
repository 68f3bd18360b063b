import { messageOf } from '@invigil/protocol';
import { useState } from 'preact/hooks';

export interface Action {
  isBusy: boolean;
  problem: string | undefined;
  /** Runs `work`, unless the last is still under way. A failure becomes `problem`. */
  run(work: () => Promise<unknown>): void;
}

export function useAction(): Action {
  const [state, setState] = useState<{ isBusy: boolean; problem?: string }>({ isBusy: false });
  return {
    isBusy: state.isBusy,
    problem: state.problem,
    run(work) {
      if (state.isBusy) return;
      setState({ isBusy: true });
      work().then(
        () => setState({ isBusy: false }),
        (error: unknown) => setState({ isBusy: false, problem: messageOf(error) }),
      );
    },
  };
}
