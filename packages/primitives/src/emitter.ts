import type { Cancel } from './clock.ts';

/** Typed events that work alike in browsers and in Node. `Events` maps each name to its payload. */
export class Emitter<Events> {
  readonly #listeners: { [Name in keyof Events]?: ReadonlyArray<(event: Events[Name]) => void> } = {};

  /** Calls `listener` at each event, until the returned function is called. */
  on<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): Cancel {
    this.#listeners[name] = [...(this.#listeners[name] ?? []), listener];
    return () => {
      this.#listeners[name] = this.#listeners[name]?.filter((each) => each !== listener);
    };
  }

  protected emit<Name extends keyof Events>(name: Name, event: Events[Name]): void {
    for (const listener of this.#listeners[name] ?? []) listener(event);
  }
}
