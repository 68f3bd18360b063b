import type { Exam } from '@invigil/protocol';
import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { encode } from 'uqr';
import { path } from '../api/api.ts';
import type { Seat } from '../room/seats.ts';
import { Problem } from '../ui/page.tsx';
import { useAction } from '../ui/use-action.ts';
import { CopyField } from './copy-field.tsx';

const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/;

/** Shows the exam's code and a QR code of its link, for the teacher to put on a projector. */
export function CodeCard({ exam, seats }: { exam: Exam; seats: Seat[] }): JSX.Element {
  const poster = useRef<HTMLDivElement>(null);
  const { run, problem } = useAction();
  const link = `${location.origin}/join/${exam.code}`;
  const qr = useMemo(() => {
    const { data, size } = encode(link, { border: 3, ecc: 'M' });
    return {
      size,
      path: data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ''))).join(''),
    };
  }, [link]);
  const joined = seats.filter(({ presence }) => presence).length;
  return (
    <section class="card stack wide">
      <div ref={poster} class="poster">
        <div>
          <p>Go to</p>
          <p class="address">{location.origin}/join</p>
          <p>and enter the code</p>
          <p class="code">{exam.code}</p>
          <p role="status">
            {joined} {seats.length > joined && `of ${seats.length} `}joined
          </p>
        </div>
        <svg
          viewBox={`0 0 ${qr.size} ${qr.size}`}
          role="img"
          aria-label="QR code of the link"
          shape-rendering="crispEdges"
        >
          <path d={qr.path} />
        </svg>
      </div>
      {LOOPBACK.test(location.hostname) && (
        <p class="warning">
          Only this computer can open this address. For a class, start Invigil with <code>--lan</code>, and use the link
          that it prints.
        </p>
      )}
      <div class="row">
        <div class="spacer">
          <CopyField label="Link for students" text={link} />
        </div>
        {document.fullscreenEnabled && (
          <button type="button" class="plain" onClick={() => run(async () => poster.current?.requestFullscreen())}>
            Full screen
          </button>
        )}
        <a class="button" href={path`/rooms/${exam.room}`}>
          Open the wall
        </a>
      </div>
      <Problem text={problem} />
    </section>
  );
}
