import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

type Tone = 'good' | 'warning' | 'bad' | 'busy';

interface CardProps {
  heading: string;
  /** The exam's title, which is shown in the page's header. */
  exam?: string;
  tone?: Tone;
  children?: ComponentChildren;
}

const MARKS: Record<Tone, string> = {
  good: 'M6 12.5l4 4 8-9',
  warning: 'M12 6v7.5M12 17.5v.5',
  bad: 'M7.5 7.5l9 9M16.5 7.5l-9 9',
  busy: 'M12 4a8 8 0 1 1-8 8',
};

/** Lays out the student's page. The heading is also the tab's title, because a student at work sees only the tab. */
export function Card({ heading, exam, tone, children }: CardProps): JSX.Element {
  const card = useRef<HTMLElement>(null);
  useEffect(() => {
    document.title = `${tone === 'warning' || tone === 'bad' ? '⚠ ' : ''}${heading} · Invigil`;
  }, [heading, tone]);
  useEffect(() => {
    if (heading && document.activeElement === document.body) card.current?.querySelector('input')?.focus();
  }, [heading]);
  return (
    <>
      <header>
        <span class="brand">Invigil</span>
        {exam && <bdi>{exam}</bdi>}
      </header>
      <main>
        <section class="share-card" data-tone={tone} ref={card}>
          <div class="headline" aria-live="polite">
            {tone && (
              <svg viewBox="0 0 24 24" aria-hidden="true">
                <path d={MARKS[tone]} />
              </svg>
            )}
            <h1>{heading}</h1>
          </div>
          {children}
        </section>
      </main>
    </>
  );
}
