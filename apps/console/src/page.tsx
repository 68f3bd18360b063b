import type { ComponentChildren, JSX } from 'preact';
import { useEffect } from 'preact/hooks';

/** What every page behind the sign-in is given. */
export interface SignedIn {
  token: string;
  signOut(why?: string): void;
}

interface PageProps {
  title: string;
  status?: ComponentChildren;
  signOut?: SignedIn['signOut'];
  children: ComponentChildren;
}

export function Page({ title, status, signOut, children }: PageProps): JSX.Element {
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
        <output>{status}</output>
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

/** Fills a page that has nothing else to show. */
export function Notice({ heading, children }: { heading: string; children?: ComponentChildren }): JSX.Element {
  return (
    <section class="notice">
      <h2>{heading}</h2>
      {children}
    </section>
  );
}
