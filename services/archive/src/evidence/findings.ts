// What a reader of a recording that passes its check should still be told.
import type { Attestation, IndexEntry } from '@invigil/shared';
import { isLate } from '../review/late.ts';

/** Counts of fragments. */
export interface Tally {
  late: number;
  recovered: number;
  /** Between the first and the last, those that never reached the archive. */
  missing: number;
}

export class Tallier {
  readonly tally: Tally = { late: 0, recovered: 0, missing: 0 };
  #next: number | undefined;

  add(entry: IndexEntry): void {
    this.tally.late += Number(isLate(entry));
    this.tally.recovered += Number(entry.isRecovered);
    this.tally.missing += entry.sequence - (this.#next ?? entry.sequence);
    this.#next = entry.sequence + 1;
  }
}

export function remarksOn({ state, adopted }: Pick<Attestation, 'state' | 'adopted'>, tally: Tally): string[] {
  const { late, recovered, missing } = tally;
  return [
    state === 'idle' && 'Its sender never closed it. It was sealed when it had fallen silent.',
    state === 'open' && 'It was still being recorded.',
    adopted &&
      `The archive found ${fragments(adopted.to - adopted.from)} unsealed on its disk, as after a crash. ` +
        `The signature covers them only from ${new Date(adopted.at).toJSON()}.`,
    recovered > 0 && `After a crash, the times of ${fragments(recovered)} were estimated.`,
    late > 0 && `${fragments(late)} arrived late, so only the sender says when that was captured.`,
    missing > 0 && `${fragments(missing)} never reached the archive.`,
  ].filter((remark) => typeof remark === 'string');
}

export function fragments(count: number): string {
  return count === 1 ? '1 fragment' : `${count} fragments`;
}

/** What a check that has passed says. */
export interface Findings {
  summary: string;
  remarks: string[];
}

export function whose(of: { name: string; sentinel: string; room: string; stream: string }): string {
  const [name, sentinel, room] = [of.name, of.sentinel, of.room].map((text) => JSON.stringify(text));
  return `${of.stream} of ${name} (${sentinel}) in room ${room}`;
}
