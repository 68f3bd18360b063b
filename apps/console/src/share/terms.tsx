import type { Source } from '@invigil/sentinel';
import type { Terms } from '@invigil/shared';
import type { JSX } from 'preact';

const CAPTURED: Record<Source, string> = {
  screen: 'Your whole screen, with everything that is on it',
  'screen-2': 'Your second monitor, if you have one',
  camera: 'The picture from your camera',
  microphone: 'The sound from your microphone',
};

/** What is captured, who sees it and how long it is kept. */
export function TermsList({ terms: { streams, notice } }: { terms: Terms }): JSX.Element {
  const spared = (['camera', 'microphone'] as const).filter((source) => !streams.includes(source));
  return (
    <dl>
      <dt>What is captured</dt>
      <dd>
        <ul>
          {(['screen', ...streams] as const).map((source) => (
            <li key={source}>{CAPTURED[source]}</li>
          ))}
        </ul>
        {spared.length > 0 && <p>Not your {spared.join(' or your ')}.</p>}
      </dd>
      <dt>Who sees it</dt>
      <dd>The people who supervise this exam and the server’s administrators, live and as a recording.</dd>
      <dt>How long it is kept</dt>
      {notice ? (
        <dd>
          Until an administrator deletes it. Your teacher adds:
          <blockquote dir="auto">{notice}</blockquote>
        </dd>
      ) : (
        <dd>Until an administrator deletes it.</dd>
      )}
    </dl>
  );
}
