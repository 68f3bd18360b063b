import type { AccessJournal, Context } from '@invigil/shared';
import type { ExamStore } from './exams/exam-store.ts';

/** What the routes of this service are given. */
export interface ExamContext extends Context {
  exams: ExamStore;
  journal: AccessJournal;
}
