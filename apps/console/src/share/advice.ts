// This file words the advice that a student gets about each thing that can go wrong.

import { messageOf } from '@invigil/protocol';
import type { SharingStatus, Source } from '@invigil/sentinel';

export interface Advice {
  heading: string;
  text: string;
  /** The problem goes away without any action by the student. */
  isTemporary?: boolean;
  action?: { label: string; sources: Source[] };
}

export const SOURCE_NAMES: Record<Source, string> = {
  screen: 'screen',
  'screen-2': 'second monitor',
  camera: 'camera',
  microphone: 'microphone',
};

export function devicesOf(wanted: readonly Source[]): Source[] {
  return wanted.filter((source) => source === 'camera' || source === 'microphone');
}

/** Returns the advice for a student whose screen is being captured, with the most urgent first. */
export function adviceFor(status: SharingStatus, wanted: readonly Source[]): Advice[] {
  const { alerts, sources, captureFault, isConnected } = status;
  const screens = sources.filter((source) => source.startsWith('screen'));
  const again = { label: 'Choose the screen again', sources: screens };
  const absent = devicesOf(wanted).filter((source) => !sources.includes(source));
  const devices = absent.length > 0 ? absent : devicesOf(wanted);
  const deviceNames = devices.join(' and ');
  const all: Array<Advice | false> = [
    alerts.includes('not_sharing') && {
      heading: 'Your screen is not getting through',
      text: `If this lasts, tell your teacher. The cause: ${captureFault}`,
      action: again,
    },
    alerts.includes('not_whole_screen') && {
      heading: 'Share your whole screen',
      text: 'You are sharing only a window or a tab, and your teacher has been told. Choose “Entire screen”.',
      action: again,
    },
    alerts.includes('black_frames') && {
      heading: 'Your teacher sees only black',
      text: 'On a Mac, allow this browser under System Settings, Privacy & Security, Screen Recording. Then choose the screen again.',
      action: again,
    },
    alerts.includes('monitor_not_shared') && {
      heading: 'Another monitor is not shared',
      text: wanted.includes('screen-2')
        ? 'Share it too, or unplug it. Your teacher has been told.'
        : 'This exam is for one monitor, so unplug the other. Your teacher has been told.',
      action: wanted.includes('screen-2') ? { label: 'Share the other monitor', sources: ['screen-2'] } : undefined,
    },
    alerts.includes('stream_missing') && {
      heading: `This exam needs your ${deviceNames}`,
      text: 'Allow access with the icon beside the address of this page, then try again.',
      action: { label: `Turn on my ${deviceNames}`, sources: devices },
    },
    !isConnected && {
      heading: 'No connection to the server',
      text: 'Keep working, and keep this page open. Your screen is recorded on this computer, and sent when the connection is back.',
      isTemporary: true,
    },
    isConnected &&
      alerts.includes('recording_behind') && {
        heading: 'The recording is catching up',
        text: `Keep working, and keep this page open. ${megabytes(status.unstoredBytes)} are still to be stored.`,
        isTemporary: true,
      },
  ];
  return all.filter((advice) => advice !== false);
}

/** Returns the remarks that are shown below the advice, without a warning sign. */
export function remarksOn({ isSlowed, lostBytes, storageFault }: SharingStatus): string[] {
  return [
    isSlowed && 'The network is slow, so fewer pictures are sent for now.',
    lostBytes > 0 && `${megabytes(lostBytes)} of the recording could not be delivered. Tell your teacher.`,
    storageFault !== undefined &&
      `Do not reload this page while it is offline: the browser cannot save to disk (${storageFault}).`,
  ].filter((remark) => remark !== false);
}

export function whyNotShared(source: Source, error: unknown): string {
  const name = SOURCE_NAMES[source];
  const kind = error instanceof DOMException ? error.name : undefined;
  if (kind === 'NotFoundError') return `No ${name} was found. Plug one in, or tell your teacher.`;
  if (kind === 'NotReadableError')
    return `Your ${name} cannot be read. Close other programs that use it, and try again.`;
  if (kind !== 'NotAllowedError') return `Your ${name} could not be shared: ${messageOf(error)}`;
  return source.startsWith('screen')
    ? 'No screen was chosen. Try again and choose “Entire screen”. If you are not asked, allow screen recording for this browser in the computer’s settings.'
    : `Access to your ${name} was refused.`;
}

export function megabytes(bytes: number): string {
  return `${Math.max(0.1, bytes / 1e6).toFixed(1)} MB`;
}
