import type { Presence } from '@invigil/protocol';

/** One Sentinel's presence from several reports: it is online while it has a connection to any ingest. */
export function mergePresence(reports: readonly Presence[]): Presence | undefined {
  const byTime = reports.toSorted((a, b) => a.since - b.since);
  const online = byTime.filter((report) => report.online);
  const newest = online.at(-1) ?? byTime.at(-1);
  return newest && { ...newest, since: online[0]?.since ?? newest.since };
}

/** The registry's word is enough to know of a Sentinel, but its ingest may have died since. */
export function remembered(presence: Presence): Presence {
  return { ...presence, online: false, alerts: undefined };
}
