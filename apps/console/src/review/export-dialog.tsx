import type { ListedFile } from '@invigil/protocol';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { type Api, path } from '../api/api.ts';
import type { Seat } from '../room/seats.ts';
import type { Room } from '../room/use-room.ts';
import { Dialog } from '../ui/dialog.tsx';
import { duration, megabytes } from '../ui/format.ts';
import { Problem } from '../ui/page.tsx';
import { useAction } from '../ui/use-action.ts';
import { useLoaded } from '../ui/use-loaded.ts';
import { download } from './download.ts';

const CLIP_MARGIN_MS = 30_000;

/** Formats a time as the value of a `datetime-local` input. */
const localText = (time: number): string =>
  new Date(time - new Date(time).getTimezoneOffset() * 60_000).toISOString().slice(0, 19);

interface ExportDialogProps {
  room: Room;
  seat: Seat;
  position: number;
  onClose(): void;
}

export function ExportDialog({ room: { api, id }, seat, position, onClose }: ExportDialogProps): JSX.Element {
  const [isClip, setIsClip] = useState(false);
  const [clip, setClip] = useState({ from: position - CLIP_MARGIN_MS, to: position + CLIP_MARGIN_MS });
  const times = isClip ? path`&from=${Math.floor(clip.from)}&to=${Math.ceil(clip.to)}` : '';
  const url = path`/v1/recordings/${id}/exports?sentinel=${seat.sentinel}` + times;
  const { value, problem } = useLoaded(async () => ({ url, ...(await api.get<{ files: ListedFile[] }>(url)) }), [url]);
  const files = value?.url === url ? value.files : undefined;
  const timeField = (name: 'from' | 'to', label: string): JSX.Element => (
    <label class="field spacer">
      {label}
      <input
        type="datetime-local"
        step={1}
        value={localText(clip[name])}
        onChange={({ currentTarget: { value } }) => value && setClip({ ...clip, [name]: new Date(value).getTime() })}
      />
    </label>
  );
  return (
    <Dialog title={`Export ${seat.label}`} onClose={onClose}>
      <div class="row">
        <label class="check">
          <input type="radio" name="extent" checked={!isClip} onChange={() => setIsClip(false)} />
          The whole exam
        </label>
        <label class="check">
          <input type="radio" name="extent" checked={isClip} onChange={() => setIsClip(true)} />A clip
        </label>
      </div>
      {isClip && (
        <div class="row">
          {timeField('from', 'From')}
          {timeField('to', 'To')}
        </div>
      )}
      <Problem text={problem} />
      {!files && !problem && <p class="muted">Looking for recordings…</p>}
      {files?.length === 0 && <p class="muted">Nothing was recorded in this time.</p>}
      {files?.map((file) => (
        <FileRow key={file.path} api={api} file={file} />
      ))}
      {files && files.length > 0 && (
        <p class="muted">Each MP4 is saved with a signed manifest. Keep the two together: it shows any later change.</p>
      )}
    </Dialog>
  );
}

function FileRow({ api, file }: { api: Api; file: ListedFile }): JSX.Element {
  const [bytes, setBytes] = useState<number>();
  const [closed] = useState(() => new AbortController());
  const { run, isBusy, problem } = useAction();
  useEffect(() => () => closed.abort(), [closed]);
  const save = async (): Promise<void> => {
    await download(api, file.path, file.name, closed.signal, setBytes);
    await download(api, file.manifest.path, file.manifest.name, closed.signal);
  };
  return (
    <div class="file row">
      <span class="spacer">
        <b>{file.stream}</b> {file.width && `${file.width} × ${file.height}`}
        <small>
          {duration(file.endTime - file.startTime)} · {megabytes(file.bytes)}
        </small>
      </span>
      {bytes !== undefined && <progress aria-label="Progress" max={file.bytes} value={bytes} />}
      <button type="button" disabled={isBusy} onClick={() => run(save)}>
        Save MP4
      </button>
      <Problem text={problem} />
    </div>
  );
}
