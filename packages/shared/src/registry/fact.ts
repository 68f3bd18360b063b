import type { AccessEntry, Exam, Marker, Student } from '@invigil/protocol';

/** What can be known of a room, by kind. */
export interface FactValues {
  exam: Omit<Exam, 'endedAt'>;
  /** When the exam ended. It is a fact of its own, so that a concurrent change of `exam` cannot undo it. */
  end: number;
  roster: Student[];
  /** Who has taken a seat. The fact's id is the seat, and its value is the digest of the student's key. */
  claim: string;
  marker: Marker;
  access: AccessEntry;
}

export type FactKind = keyof FactValues;

/**
 * One line of a room's journal. Among facts with the same kind and id the highest version counts, whatever order they
 * arrive in.
 */
export type Fact = {
  [Kind in FactKind]: { room: string; kind: Kind; id: string; version: number; value: FactValues[Kind] };
}[FactKind];
