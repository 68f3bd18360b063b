import type { AccessJournal, Context } from '@invigil/shared';
import type { ExamStore } from './exams/exam-store.ts';

/** Everything that the routes of this service depend on. */
export interface ExamContext extends Context {
  exams: ExamStore;
  journal: AccessJournal;
}
