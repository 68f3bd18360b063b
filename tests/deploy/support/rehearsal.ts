// Runs containers as local processes, with their own commands, settings, files and probes.
// Each address is replaced by a free port on loopback, and each volume by a scratch folder.
import { once } from 'node:events';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import { desktop, freePort, Program, scratchFolder, until } from '@invigil/testing';
import { expect } from 'vitest';
import { BIN, run } from '../../support/programs.ts';
import { ADDRESS, answersAt, portsOf } from './containers.ts';

const START_MS = 45_000;

export class Rehearsal {
  #scratch = scratchFolder();
  #ports = new Map();
  #holders = [];
  #programs = new Map();

  static async of(test, containers) {
    const rehearsal = new Rehearsal(containers);
    test.onTestFinished(() => rehearsal.#stop());
    for (const container of containers) {
      for (const port of portsOf(container)) await rehearsal.#reserve(container.name, port);
    }
    return rehearsal;
  }

  constructor(containers) {
    this.containers = containers;
    symlinkSync(BIN, join(this.#scratch.path, 'invigil'));
  }

  /** Starts these containers together, and waits until each has passed all its probes. */
  async start(...names) {
    for (const { name, release } of this.#holders) if (names.includes(name)) await release();
    for (const name of names) {
      const { words, env } = this.#localise(name);
      this.#programs.set(name, await new Program(words[0], words.slice(1), { env }).start());
    }
    for (const name of names) {
      for (const probe of this.#container(name).probes) {
        const what = () => `${name} to pass ${JSON.stringify(probe)}: ${this.#programs.get(name).output.slice(-2000)}`;
        await until(what, () => this.passes(name, probe), START_MS);
      }
    }
  }

  /** Runs a command with a container's environment and files, and waits for it to end. */
  exec(name, command) {
    const { words, env } = this.#localise(name, command);
    return run(words[0], words.slice(1), { env });
  }

  async passes(name, { words, port, path }) {
    if (words) return (await this.exec(name, words)).code === 0;
    const response = await fetch(this.url(name, port) + path, { signal: AbortSignal.timeout(5000) }).catch(() => {});
    await response?.body?.cancel();
    return response?.ok === true;
  }

  url(name, port = portsOf(this.#container(name))[0]) {
    return `http://127.0.0.1:${this.#ports.get(`${name}:${port}`)}`;
  }

  /** Uploads a clip to one container, and expects another to serve the same bytes to `adminToken`. */
  async expectToRecord({ ingest, archive, adminToken }) {
    const { stdout } = await this.exec(ingest, ['invigil', 'token', '--role=sentinel', '--sub=ada', '--room=maths']);
    const clip = Buffer.concat([desktop.init, ...desktop.fragments.slice(0, 5)]);
    const upload = await fetch(`${this.url(ingest)}/v1/ingest/screen?token=${stdout.trim()}`, {
      method: 'PUT',
      body: clip,
    });
    expect(upload.status).toBe(200);
    const [{ session }] = (await upload.json()).sessions;
    const media = `${this.url(archive)}/v1/recordings/maths/${session}/media.mp4?token=${adminToken}`;
    await until('the recording', async () => clip.equals(Buffer.from(await (await fetch(media)).arrayBuffer())));
  }

  #container(name) {
    return this.containers.find((each) => each.name === name);
  }

  /** The port is held until its container starts, so that no other test takes it meanwhile. */
  async #reserve(name, port) {
    const free = await freePort();
    const holder = createServer((socket) => socket.destroy()).listen(free, '127.0.0.1');
    await once(holder, 'listening');
    this.#holders.push({ name, release: () => new Promise((resolve) => holder.close(resolve)) });
    this.#ports.set(`${name}:${port}`, free);
  }

  #localise(name, command = this.#container(name).words) {
    const { env, mounts } = this.#container(name);
    const folderOf = ({ volume }) => join(this.#scratch.path, 'volumes', volume);
    const own = (port) => this.#ports.get(`${name}:${port}`) ?? port;
    const elsewhere = (address, start, host, port) => {
      if (host === 'localhost' || host === '127.0.0.1') return address;
      const target = answersAt(this.containers, { host, port: Number(port) });
      if (!target) throw new Error(`Nothing listens on ${host}:${port}.`);
      return `${start}127.0.0.1:${this.#ports.get(`${target.name}:${port}`)}`;
    };
    const local = (text) =>
      mounts
        .reduce(
          (result, mount) => result.replaceAll(new RegExp(`(?<=^|[ "])${mount.path}`, 'g'), folderOf(mount)),
          text,
        )
        .replaceAll('0.0.0.0', '127.0.0.1')
        .replace(/(?<=^|127\.0\.0\.1:)\d+/g, own)
        .replace(ADDRESS, elsewhere);

    for (const mount of mounts) {
      mkdirSync(folderOf(mount), { recursive: true });
      for (const [file, text] of Object.entries(mount.files ?? {})) {
        writeFileSync(join(folderOf(mount), file), local(text));
      }
    }
    const variables = Object.fromEntries(Object.entries(env).map(([variable, value]) => [variable, local(value)]));
    // A data folder that is on no volume cannot be written in a read-only container, so it cannot here either.
    if (variables.INVIGIL_DATA === env.INVIGIL_DATA) variables.INVIGIL_DATA = '/dev/null/not-on-a-volume';
    const PATH = [this.#scratch.path, process.env.PATH, '/usr/sbin'].join(delimiter);
    return { words: command.map(local), env: { ...variables, PATH } };
  }

  async #stop() {
    for (const { release } of this.#holders) await release();
    await Promise.all([...this.#programs.values()].map((program) => program.stop()));
    this.#scratch.remove();
  }
}
