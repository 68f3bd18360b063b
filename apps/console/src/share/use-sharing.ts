import { Sharing, type SharingStatus, type Source } from '@invigil/sentinel';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { useWindowEvent } from '../ui/use-window-event.ts';
import { whyNotShared } from './advice.ts';

export interface SharingControls {
  status: SharingStatus;
  /** The browser is asking the student to choose a screen or allow a device. */
  isAsking: boolean;
  hasShared: boolean;
  problem: string | undefined;
  share(sources: readonly Source[]): void;
}

/** Runs a Sentinel for as long as the component is shown. */
export function useSharing(token: string, streams: readonly Source[], takeOver: boolean): SharingControls {
  const sharing = useMemo(
    () => new Sharing({ url: location.origin, token, streams, takeOver }),
    [token, streams, takeOver],
  );
  const [status, setStatus] = useState(sharing.status);
  const [isAsking, setAsking] = useState(false);
  const [hasShared, setShared] = useState(false);
  const [problem, setProblem] = useState<string>();
  useEffect(() => {
    const cancel = sharing.on('status', setStatus);
    setStatus(sharing.status);
    return () => {
      cancel();
      sharing.stop();
    };
  }, [sharing]);

  const isNeeded = status.sources.length > 0 || status.unstoredBytes > 0;
  useWindowEvent('beforeunload', isNeeded ? (event) => event.preventDefault() : undefined);

  const share = async (sources: readonly Source[]): Promise<void> => {
    setAsking(true);
    setProblem(undefined);
    for (const source of sources) {
      try {
        await sharing.share(source);
        setShared(true);
      } catch (error) {
        setProblem(whyNotShared(source, error));
        if (source === 'screen') break;
      }
    }
    setAsking(false);
  };
  return { status, isAsking, hasShared, problem, share: (sources) => void (isAsking || share(sources)) };
}
