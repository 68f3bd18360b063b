import { type Exam, InvigilError } from '@invigil/protocol';
import type { App, Context } from '@invigil/shared';
import { GuessLimit } from './guess-limit.ts';

const JOIN_ROUTE = '/v1/join/:code';
const EXAM_ROUTES = ['/v1/exams', '/v1/exams/:room'];
const REMINDER_MS = 60_000;

type Join = { Params: { code: string } };

/** Puts a `GuessLimit` in front of the routes that take a join code. */
export function limitGuesses(app: App, { clock, log }: Context, perMinute: number): void {
  const limit = new GuessLimit(perMinute);
  let quietUntil = 0;

  app.addHook<Join>('onRequest', async (request, reply) => {
    if (request.routeOptions.url !== JOIN_ROUTE) return;
    const seconds = Math.ceil(limit.waitMs(clock.now(), addressOf(request), request.params.code) / 1000);
    if (seconds === 0) return;
    if (clock.now() >= quietUntil) {
      quietUntil = clock.now() + REMINDER_MS;
      log.warn(
        { address: request.ip },
        'An address tries too many join codes. If it is a proxy, set INVIGIL_TRUSTED_PROXIES.',
      );
    }
    reply.header('retry-after', seconds);
    const cure = `Check yours, and try again in ${seconds} s.`;
    throw new InvigilError('rate_limited', `Too many wrong codes have come from your network. ${cure}`);
  });

  app.addHook<unknown, Join>('preSerialization', async (request, reply, payload) => {
    const { url = '' } = request.routeOptions;
    if (reply.statusCode >= 300) return;
    // A code that a teacher's page has shown is exempt on that network, so a guesser in the class cannot lock out even
    // the first student.
    const codes = url === JOIN_ROUTE ? [request.params.code] : EXAM_ROUTES.includes(url) ? openCodesIn(payload) : [];
    for (const code of codes) limit.know(clock.now(), addressOf(request), code);
  });
}

/** A connection that has closed has no address. */
function addressOf({ ip }: { ip: string | undefined }): string {
  return ip ?? '';
}

function openCodesIn(payload: unknown): string[] {
  const answer = payload as Exam | { exams: Exam[] };
  return ('exams' in answer ? answer.exams : [answer]).filter((exam) => !exam.endedAt).map((exam) => exam.code);
}
