import { messageOf } from '@invigil/protocol';
import { useState } from 'preact/hooks';

export interface Action {
  isBusy: boolean;
  problem: string | undefined;
  /** Runs `work`, unless earlier work is still running. If it fails, its message becomes `problem`. */
  run(work: () => Promise<unknown>): void;
}

/** Tracks work that the user starts, such as saving a form. `problem` is shown until the first attempt. */
export function useAction(problem?: string): Action {
  const [state, setState] = useState<{ isBusy: boolean; problem?: string }>({ isBusy: false, problem });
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
