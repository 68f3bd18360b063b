import type { AccessEntry, Exam, Marker, Student } from '@invigil/protocol';

/** What can be known of a room, by kind. */
export interface FactValues {
  exam: Omit<Exam, 'endedAt'>;
  /** When the exam ended. Apart from `exam`, so that a change of that cannot undo it. */
  end: number;
  roster: Student[];
  /** Its id is a seat on the roster, and its value the digest of the key that has taken that. */
  claim: string;
  marker: Marker;
  access: AccessEntry;
}

export type FactKind = keyof FactValues;

/** One line of a room's journal. Of those with one kind and id, the highest version holds, in any order of arrival. */
export type Fact = {
  [Kind in FactKind]: { room: string; kind: Kind; id: string; version: number; value: FactValues[Kind] };
}[FactKind];
