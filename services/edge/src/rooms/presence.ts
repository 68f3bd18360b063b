import type { Presence } from '@invigil/protocol';

/** Merges several ingests' reports of one Sentinel. It is online while it has a connection to any ingest. */
export function mergePresence(reports: readonly Presence[]): Presence | undefined {
  const byTime = reports.toSorted((a, b) => a.since - b.since);
  const online = byTime.filter((report) => report.online);
  const newest = online.at(-1) ?? byTime.at(-1);
  return newest && { ...newest, since: online[0]?.since ?? newest.since };
}

/** A Sentinel that only the registry knows of counts as offline, because its ingest may have died since. */
export function remembered(presence: Presence): Presence {
  return { ...presence, online: false, alerts: undefined };
}
