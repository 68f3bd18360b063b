import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { Problem } from '../ui/page.tsx';
import { useAction } from '../ui/use-action.ts';

export function CopyField({ label, text }: { label: string; text: string }): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<string>();
  const { run, problem } = useAction();
  const copy = async (): Promise<void> => {
    input.current?.select();
    if (!navigator.clipboard) throw new Error('This page may not use the clipboard. Press Ctrl+C.');
    await navigator.clipboard.writeText(text);
    setCopied(text);
  };
  return (
    <div class="row">
      <input ref={input} class="spacer" aria-label={label} readOnly value={text} />
      <button type="button" class="plain" onClick={() => run(copy)}>
        {copied === text ? 'Copied' : 'Copy'}
      </button>
      <Problem text={problem} />
    </div>
  );
}
