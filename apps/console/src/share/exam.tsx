import type { SharingStatus } from '@invigil/sentinel';
import type { JSX } from 'preact';
import { Problem } from '../ui/page.tsx';
import { adviceFor, devicesOf, megabytes, remarksOn, SOURCE_NAMES } from './advice.ts';
import { Card } from './card.tsx';
import type { SeatedStep } from './entry.ts';
import { TermsList } from './terms.tsx';
import { type SharingControls, useSharing } from './use-sharing.ts';

interface ExamProps {
  seated: SeatedStep;
  takeOver: boolean;
  onTakeOver(): void;
  onNotMe?(): void;
}

type ViewProps = ExamProps & { controls: SharingControls };

/** Shows everything that a student sees after taking a seat, from the terms to the end of the exam. */
export function Exam(props: ExamProps): JSX.Element {
  const { seat, terms } = props.seated;
  const controls = useSharing(seat.token, terms.streams, props.takeOver);
  const { status } = controls;
  if (status.phase === 'starting') return <Card heading="Getting ready" exam={terms.title} tone="busy" />;
  if (status.phase === 'ended') return <Ended exam={terms.title} status={status} />;
  if (status.phase === 'displaced') {
    return (
      <Card heading="This exam is open somewhere else" exam={terms.title} tone="warning">
        <p>Another tab or computer has joined as you, and this page captures nothing. Go on there, or move here.</p>
        <button type="button" onClick={props.onTakeOver}>
          Use this page instead
        </button>
      </Card>
    );
  }
  if (status.phase === 'stopped') {
    return (
      <Card heading="Sharing has stopped" exam={terms.title} tone="bad">
        <Problem text={status.error?.message} />
        <p>Reload this page. If that does not help, tell your teacher.</p>
        <button type="button" onClick={() => location.reload()}>
          Reload
        </button>
      </Card>
    );
  }
  const View = status.sources.includes('screen') ? Running : Consent;
  return <View {...props} controls={controls} />;
}

function Consent({ seated: { terms, seat }, controls, onNotMe }: ViewProps): JSX.Element {
  const { status, hasShared, isAsking, problem, share } = controls;
  const devices = devicesOf(terms.streams).filter((source) => !status.sources.includes(source));
  return (
    <Card
      heading={hasShared ? 'You have stopped sharing' : 'Before you share'}
      exam={terms.title}
      tone={hasShared ? 'bad' : undefined}
    >
      {hasShared ? (
        <p class="strong">Your teacher cannot see your screen. Share it again to go on.</p>
      ) : (
        <p class="identity">
          <span>
            You are joining as <bdi>{seat.name}</bdi>
          </span>
          {onNotMe && (
            <button type="button" class="link" onClick={onNotMe}>
              Not you?
            </button>
          )}
        </p>
      )}
      <TermsList terms={terms} />
      <Problem text={problem} />
      <button type="button" aria-busy={isAsking} onClick={() => share(['screen', ...devices])}>
        Share my screen
      </button>
      <p>
        {hasShared ? '' : 'Close anything private first. '}When the browser asks, choose “Entire screen”.
        {status.sources.length > 0 &&
          ` Still on: your ${status.sources.map((source) => SOURCE_NAMES[source]).join(' and ')}.`}
        {!hasShared && status.unstoredBytes > 0 && ` ${megabytes(status.unstoredBytes)} from earlier are being sent.`}
      </p>
    </Card>
  );
}

function Running({ seated: { terms, seat }, controls }: ViewProps): JSX.Element {
  const { status, isAsking, problem, share } = controls;
  // A device is not reported as missing while the browser is still asking the student for it.
  const alerts = status.alerts.filter((alert) => !isAsking || alert !== 'stream_missing');
  const advice = adviceFor({ ...status, alerts }, terms.streams);
  const [first] = advice;
  // Only Chromium reports a second monitor, so other browsers always offer to share one.
  const mayAddMonitor =
    terms.streams.includes('screen-2') && !status.sources.includes('screen-2') && !('isExtended' in screen);
  return (
    <Card
      heading={first?.heading ?? 'Your screen is being shared'}
      exam={terms.title}
      tone={first ? (first.isTemporary ? 'warning' : 'bad') : 'good'}
    >
      {!first && <p class="strong">All is well. Keep this page open, and go to your exam.</p>}
      {advice.map(({ heading, text, action }, index) => (
        <div class="advice" key={heading}>
          {index > 0 && <h2>{heading}</h2>}
          <p class="strong">{text}</p>
          {action && (
            <button type="button" aria-busy={isAsking} onClick={() => share(action.sources)}>
              {action.label}
            </button>
          )}
        </div>
      ))}
      <Problem text={problem} />
      <Remarks status={status} />
      <dl>
        <dt>Student</dt>
        <dd>
          <bdi>{seat.name}</bdi>
        </dd>
        <dt>Capturing</dt>
        <dd class="sentence">{status.sources.map((source) => SOURCE_NAMES[source]).join(', ')}</dd>
        <dt>Server</dt>
        <dd>{status.isConnected ? 'Connected' : `Reconnecting, with ${megabytes(status.unstoredBytes)} to send`}</dd>
      </dl>
      {mayAddMonitor && (
        <button type="button" class="link" onClick={() => share(['screen-2'])}>
          Share a second monitor
        </button>
      )}
      <details>
        <summary>Who sees this, and for how long?</summary>
        <TermsList terms={terms} />
      </details>
    </Card>
  );
}

function Ended({ exam, status }: { exam: string; status: SharingStatus }): JSX.Element {
  const rest = `Keep this page open while the last ${megabytes(status.unstoredBytes)} are sent.`;
  return (
    <Card heading="The exam has ended" exam={exam} tone={status.isDone ? 'good' : 'busy'}>
      <p>Nothing is being captured any more.</p>
      <p class="strong" role="status">
        {status.isDone ? 'You can close this page.' : rest}
      </p>
      {!status.isDone && !status.isConnected && <p>There is no connection to the server. Check your network.</p>}
      <Remarks status={{ ...status, isSlowed: false, storageFault: undefined }} />
    </Card>
  );
}

function Remarks({ status }: { status: SharingStatus }): JSX.Element {
  return (
    <>
      {remarksOn(status).map((remark) => (
        <p key={remark}>{remark}</p>
      ))}
    </>
  );
}
