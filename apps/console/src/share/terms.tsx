import type { Terms } from '@invigil/protocol';
import type { Source } from '@invigil/sentinel';
import type { JSX } from 'preact';

const CAPTURED: Record<Source, string> = {
  screen: 'Your whole screen, with everything that is on it',
  'screen-2': 'Your second monitor, if you have one',
  camera: 'The picture from your camera',
  microphone: 'The sound from your microphone',
};

function keptFor(days: Terms['retentionDays']): string {
  if (days === undefined) return 'The server could not say just now. Ask your teacher.';
  if (days === 'forever') return 'Until an administrator deletes it.';
  return `It is deleted ${days} ${days === 1 ? 'day' : 'days'} after the exam, unless an administrator changes that.`;
}

/** Tells a student what is captured, who sees it and how long it is kept. */
export function TermsList({ terms: { streams, notice, retentionDays } }: { terms: Terms }): JSX.Element {
  const notCaptured = (['camera', 'microphone'] as const).filter((source) => !streams.includes(source));
  return (
    <dl>
      <dt>What is captured</dt>
      <dd>
        <ul>
          {(['screen', ...streams] as const).map((source) => (
            <li key={source}>{CAPTURED[source]}</li>
          ))}
        </ul>
        {notCaptured.length > 0 && <p>Not your {notCaptured.join(' or your ')}.</p>}
      </dd>
      <dt>Who sees it</dt>
      <dd>The people who supervise this exam and the server’s administrators, live and as a recording.</dd>
      <dt>How long it is kept</dt>
      <dd>
        {keptFor(retentionDays)}
        {notice && ' Your teacher adds:'}
        {notice && <blockquote dir="auto">{notice}</blockquote>}
      </dd>
    </dl>
  );
}
