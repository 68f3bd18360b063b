/** For each shard number, the id of the archive that has it. */
export type Owners = string[];

/**
 * A second copy of what the broker knows. It matters when the broker loses its data while an archive is away, because
 * that archive cannot say which rooms are its own. Its calls do not fail.
 */
export interface PlacementBackup {
  shardOwners(): Promise<Owners | undefined>;
  saveShardOwners(owners: Owners): Promise<void>;
  archiveOf(room: string): Promise<string | undefined>;
  saveArchiveOf(room: string, archive: string): Promise<void>;
}
