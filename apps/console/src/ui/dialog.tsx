import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { IconButton } from './icon-button.tsx';
import { Problem } from './page.tsx';
import { useAction } from './use-action.ts';

interface DialogProps {
  title: string;
  onClose(): void;
  children: ComponentChildren;
}

export function Dialog({ title, onClose, children }: DialogProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} class="small" aria-label={title} onClose={onClose}>
      <header>
        <bdi>{title}</bdi>
        <IconButton icon="close" label="Close" shortcut="Esc" onClick={() => dialog.current?.close()} />
      </header>
      <div class="stack">{children}</div>
    </dialog>
  );
}

/** Shows a button that opens a dialog of the same name. The content is rendered only while the dialog is open. */
export function DialogButton({ title, children }: Omit<DialogProps, 'onClose'>): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" class="quiet" onClick={() => setOpen(true)}>
        {title}
      </button>
      {isOpen && <Dialog {...{ title, children }} onClose={() => setOpen(false)} />}
    </>
  );
}

interface ConfirmProps extends DialogProps {
  action: string;
  onConfirm(): Promise<unknown>;
}

/** Asks for confirmation before an action that cannot be undone. */
export function Confirm({ action, onConfirm, children, ...dialog }: ConfirmProps): JSX.Element {
  const { run, isBusy, problem } = useAction();
  return (
    <Dialog {...dialog}>
      {children}
      <Problem text={problem} />
      <div class="row end">
        <button type="button" class="plain" onClick={dialog.onClose}>
          Cancel
        </button>
        <button
          type="button"
          class="danger"
          disabled={isBusy}
          onClick={() => run(() => onConfirm().then(dialog.onClose))}
        >
          {action}
        </button>
      </div>
    </Dialog>
  );
}
