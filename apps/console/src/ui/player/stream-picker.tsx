import type { Player, Stream } from '@invigil/player';
import type { JSX } from 'preact';

/**
 * Shows a switch for each stream, and for each track of a container. Alternates get none, because the player chooses
 * among them by the size of the picture.
 */
export function StreamPicker({ player }: { player: Player }): JSX.Element {
  const [own, ...nested] = player.collections;
  const tracksOf = (id: string): Stream[] => nested.find(({ upstream }) => upstream === id)?.streams ?? [];
  const streams = own?.streams ?? [];
  const options = streams
    .filter(({ alternateOf }) => !streams.some(({ id }) => id === alternateOf))
    .flatMap((stream) => {
      const name = stream.tags.label ?? stream.id.replace(/^./, (letter) => letter.toUpperCase()).replaceAll('-', ' ');
      const isOn = streams.some(
        ({ id, alternateOf }) => player.selected.includes(id) && [id, alternateOf].includes(stream.id),
      );
      const tracks = tracksOf(stream.id).filter(({ type }) => type !== 'text');
      const named = tracks.filter(({ id }) => player.selected.includes(id));
      if (tracks.length === 0) return [{ id: stream.id, label: name, isOn }];
      return tracks.map((track) => ({
        id: track.id,
        label: `${name} ${track.type === 'audio' ? 'sound' : 'picture'}`,
        isOn:
          isOn && (named.length > 0 ? named.includes(track) : track === tracks.find(({ type }) => type === track.type)),
      }));
    });
  const toggle = (toggled: string): void =>
    player.select(options.filter(({ id, isOn }) => isOn !== (id === toggled)).map(({ id }) => id));
  return (
    <fieldset class="streams" aria-label="Streams">
      {options.map(({ id, label, isOn }) => (
        <button key={id} type="button" aria-pressed={isOn} onClick={() => toggle(id)}>
          {label}
        </button>
      ))}
    </fieldset>
  );
}
