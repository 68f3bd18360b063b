import { LiveClient, type Presence } from '@invigil/player';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Notice, Page, type SignedIn } from './page.tsx';
import { Viewer } from './player/viewer.tsx';
import { Tile } from './tile.tsx';

const byName = new Intl.Collator(undefined, { numeric: true });

export function Wall({ room, token, signOut }: SignedIn & { room: string }): JSX.Element {
  const [client] = useState(() => new LiveClient({ url: location.origin, token }));
  const [sentinels, setSentinels] = useState<Presence[]>();
  const [opened, setOpened] = useState<string>();

  const [isInterrupted, setInterrupted] = useState(false);
  const [refusal, setRefusal] = useState<string>();
  useEffect(() => {
    client.on('connected', () => setInterrupted(false));
    client.on('disconnected', () => setInterrupted(true));
    client.on('error', ({ code, message, concerning }) => {
      if (code === 'unauthorized') signOut(message);
      else if (concerning.sentinel === undefined) setRefusal(message);
    });
    client.watch(room, setSentinels);
    return () => client.close();
  }, [client, room, signOut]);

  const viewed = sentinels?.find(({ sentinel }) => sentinel === opened);
  const online = sentinels?.filter((each) => each.online).length;
  const status = isInterrupted ? (
    <span class="problem">Connection lost: the pictures are not live. Reconnecting…</span>
  ) : (
    sentinels && !refusal && `${online} of ${sentinels.length} online`
  );
  const sorted = sentinels?.toSorted(
    (a, b) => byName.compare(a.name, b.name) || byName.compare(a.sentinel, b.sentinel),
  );
  return (
    <Page title={room} status={status} signOut={signOut}>
      {refusal ? (
        <Notice heading="This room cannot be shown">
          <p>{refusal}</p>
        </Notice>
      ) : !sorted ? (
        <Notice heading="Connecting…" />
      ) : sorted.length === 0 ? (
        <Notice heading="Nobody is here yet">
          <p>A student’s screen appears as soon as they start sharing.</p>
        </Notice>
      ) : (
        <div class={isInterrupted ? 'wall stale' : 'wall'}>
          {sorted.map((presence) => (
            <Tile
              key={presence.sentinel}
              client={client}
              room={room}
              presence={presence}
              isOpen={presence.sentinel === opened}
              onOpen={() => setOpened(presence.sentinel)}
            />
          ))}
        </div>
      )}
      {viewed && <Viewer client={client} room={room} presence={viewed} onClose={() => setOpened(undefined)} />}
    </Page>
  );
}
