import { AccessJournal, type App, type Context, type Service } from '@invigil/shared';
import { ExamStore } from './exams/exam-store.ts';
import { addExamRoutes } from './exams/routes.ts';
import { addJournalRoutes } from './journal/routes.ts';
import { addMarkerRoutes } from './markers/routes.ts';
import { addRosterRoutes } from './rosters/routes.ts';
import { limitGuesses } from './seats/guess-hooks.ts';
import { addSeatRoutes } from './seats/routes.ts';
import { addSignInRoutes, type SignInSettings } from './sign-in/routes.ts';

export { roleRules } from './sign-in/role-rules.ts';
export type { SignInSettings };

export interface ExamSettings {
  /** How many different join codes one address may try in a minute. */
  guessesPerMinute: number;
  /** Without these settings, people get in only by links and codes. */
  signIn: SignInSettings | undefined;
}

/** Serves the routes for exams, rosters, seats, markers, the access journal and sign-in. */
export async function startExams(app: App, shared: Context, settings: ExamSettings): Promise<Service> {
  const context = { ...shared, exams: new ExamStore(shared), journal: new AccessJournal(shared) };
  await app.register(async (scope: App) => {
    limitGuesses(scope, context, settings.guessesPerMinute);
    addSignInRoutes(scope, context, settings.signIn);
    addExamRoutes(scope, context);
    addSeatRoutes(scope, context);
    addMarkerRoutes(scope, context);
    addJournalRoutes(scope, context);
    await scope.register(async (rosters: App) => addRosterRoutes(rosters, context));
  });
  return { stop: () => context.journal.stop() };
}
