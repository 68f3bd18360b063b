// Words the remarks on a recording that has passed its check, such as that some fragments arrived late.
import type { Attestation, IndexEntry } from '@invigil/shared';
import { isLate } from '../review/late.ts';

export interface FragmentCounts {
  late: number;
  recovered: number;
  /** The fragments between the first and the last that never reached the archive. */
  missing: number;
}

export class FragmentCounter {
  readonly counts: FragmentCounts = { late: 0, recovered: 0, missing: 0 };
  #next: number | undefined;

  add(entry: IndexEntry): void {
    this.counts.late += Number(isLate(entry));
    this.counts.recovered += Number(entry.isRecovered);
    this.counts.missing += entry.sequence - (this.#next ?? entry.sequence);
    this.#next = entry.sequence + 1;
  }
}

export function remarksOn(
  { state, adopted }: Pick<Attestation, 'state' | 'adopted'>,
  counts: FragmentCounts,
): string[] {
  const { late, recovered, missing } = counts;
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

/** The result of a check that has passed. */
export interface Findings {
  summary: string;
  remarks: string[];
}

export function describeSender(of: { name: string; sentinel: string; room: string; stream: string }): string {
  const [name, sentinel, room] = [of.name, of.sentinel, of.room].map((text) => JSON.stringify(text));
  return `${of.stream} of ${name} (${sentinel}) in room ${room}`;
}
