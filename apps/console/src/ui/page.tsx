import type { ComponentChildren, JSX } from 'preact';
import { useEffect } from 'preact/hooks';

interface PageProps {
  tabs?: ComponentChildren;
  actions?: ComponentChildren;
  title: string;
  status?: ComponentChildren;
  signOut?: () => void;
  children: ComponentChildren;
}

export function Page({ title, tabs, actions, status, signOut, children }: PageProps): JSX.Element {
  useEffect(() => {
    document.title = `${title} · Invigil`;
  }, [title]);
  return (
    <>
      <header>
        <a class="brand" href="/">
          Invigil
        </a>
        <h1>{title}</h1>
        {tabs && <nav>{tabs}</nav>}
        <output>{status}</output>
        {actions}
        {signOut && (
          <button type="button" class="quiet" onClick={() => signOut()}>
            Sign out
          </button>
        )}
      </header>
      <main>{children}</main>
    </>
  );
}

export function Problem({ text, id }: { text: string | undefined; id?: string }): JSX.Element | null {
  return text ? (
    <p class="problem" role="alert" id={id}>
      {text}
    </p>
  ) : null;
}

/** Fills a page that has nothing else to show. */
export function Notice({ heading, children }: { heading: string; children?: ComponentChildren }): JSX.Element {
  return (
    <section class="notice">
      <h2>{heading}</h2>
      {children}
    </section>
  );
}
