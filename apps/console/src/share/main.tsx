import { messageOf } from '@invigil/protocol';
import { type MissingSupport, missingSupport } from '@invigil/sentinel';
import { type JSX, render } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { takeToken } from '../api/token.ts';
import { Problem } from '../ui/page.tsx';
import { useWindowEvent } from '../ui/use-window-event.ts';
import { Card } from './card.tsx';
import { enterByCode, enterByName, enterByToken, plainCode, type Step } from './entry.ts';
import { Exam } from './exam.tsx';
import { Question } from './question.tsx';
import { Unsupported } from './unsupported.tsx';

type View =
  Step | { kind: 'loading' } | { kind: 'unsupported'; missing: MissingSupport } | { kind: 'failed'; why: string };

async function firstView(): Promise<View> {
  const token = location.pathname.startsWith('/share') ? takeToken('invigil.share.token') : undefined;
  const missing = await missingSupport();
  if (missing) return { kind: 'unsupported', missing };
  if (token) return enterByToken(token);
  const code = decodeURIComponent(location.pathname.match(/^\/join\/([^/]+)/)?.[1] ?? '');
  if (!code) return { kind: 'code' };
  return enterByCode(plainCode(code)).catch((error: unknown) => ({ kind: 'code', code, problem: messageOf(error) }));
}

function StudentPage(): JSX.Element {
  const [view, setView] = useState<View>({ kind: 'loading' });
  const [takeOvers, setTakeOvers] = useState(0);
  useEffect(() => {
    firstView().then(setView, (error: unknown) => setView({ kind: 'failed', why: messageOf(error) }));
  }, []);
  // The browser does not reload for a link that differs only in its token, so the page has to notice the change.
  useWindowEvent('hashchange', () => location.reload());

  switch (view.kind) {
    case 'loading':
      return <Card heading="Getting ready" tone="busy" />;
    case 'unsupported':
      return <Unsupported missing={view.missing} />;
    case 'failed':
      return (
        <Card heading="This exam could not be opened" tone="bad">
          <Problem text={view.why} />
          <button type="button" onClick={() => location.reload()}>
            Try again
          </button>
          <a href="/join">Join with a code instead</a>
        </Card>
      );
    case 'code': {
      const answer = async (typed: string): Promise<void> => {
        setView(await enterByCode(plainCode(typed)));
        history.replaceState(null, '', `/join/${encodeURIComponent(plainCode(typed))}`);
      };
      const hint = 'Your teacher shows it or has sent it to you.';
      return (
        <Card heading="Join an exam">
          <Question
            key="code"
            label="Exam code"
            hint={hint}
            isCode
            initial={view.code}
            problem={view.problem}
            answer={answer}
          />
        </Card>
      );
    }
    case 'name': {
      const { terms, before } = view;
      const hint = terms.hasRoster
        ? 'As on the class list, or your student number.'
        : 'First and last name, so that your teacher knows you.';
      return (
        <Card heading="Who are you?" exam={terms.title}>
          <Question key="name" label="Your name" hint={hint} answer={(name) => enterByName(view, name).then(setView)}>
            {before && (
              <button type="button" class="link" onClick={() => setView(before)}>
                Go back: I am <bdi>{before.seat.name}</bdi>
              </button>
            )}
          </Question>
        </Card>
      );
    }
    case 'seated': {
      const { code, terms } = view;
      const onNotMe = code ? () => setView({ kind: 'name', code, terms, before: view }) : undefined;
      const onTakeOver = (): void => setTakeOvers(takeOvers + 1);
      return <Exam key={takeOvers} seated={view} takeOver={takeOvers > 0} onTakeOver={onTakeOver} onNotMe={onNotMe} />;
    }
  }
}

render(<StudentPage />, document.body);
