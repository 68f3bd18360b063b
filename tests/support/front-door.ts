// Runs Caddy with the compose file's Caddyfile, and a DNS server that stands in for Docker's.
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { findTool, freePort, Program, scratchFolder } from '@invigil/testing';
import { ROOT } from './programs.ts';

const HEADER_BYTES = 12;
const TYPE_A = 1;

/** `addresses` maps each service to the IPv4 addresses of its replicas, and can change later. */
export async function startFrontDoor(addresses, upstreamPort) {
  const dns = createSocket('udp4').bind(0, '127.0.0.1');
  dns.on('message', (query, from) => dns.send(answer(query, addresses), from.port, from.address));
  await once(dns, 'listening');
  const [url, home] = [`http://127.0.0.1:${await freePort()}`, scratchFolder()];
  const env = {
    HOME: home.path,
    INVIGIL_SITE: url,
    INVIGIL_SITE_OPTIONS: 'bind 127.0.0.1',
    INVIGIL_UPSTREAM_PORT: upstreamPort,
    INVIGIL_UPSTREAM_OPTIONS: `resolvers udp/127.0.0.1:${dns.address().port}`,
  };
  const program = new Program(findTool('caddy'), ['run', '--config', `${ROOT}deploy/Caddyfile`], { env });
  await program.start(/serving initial configuration/);
  return { url, program, stop: () => program.stop().then(() => [dns.close(), home.remove()]) };
}

function answer(query, addresses) {
  const name = query.toString('latin1', HEADER_BYTES + 1, HEADER_BYTES + 1 + query[HEADER_BYTES]);
  const typeAt = query.indexOf(0, HEADER_BYTES) + 1;
  const found = query.readUInt16BE(typeAt) === TYPE_A ? (addresses[name] ?? []) : [];
  const header = [query[0], query[1], 0x85, 0x80, 0, 1, 0, found.length, 0, 0, 0, 0];
  // Each record points back at the question's name, and lasts for a second.
  const records = found.flatMap((ip) => [
    0xc0,
    HEADER_BYTES,
    0,
    TYPE_A,
    0,
    1,
    0,
    0,
    0,
    1,
    0,
    4,
    ...ip.split('.').map(Number),
  ]);
  return Buffer.from([...header, ...query.subarray(HEADER_BYTES, typeAt + 4), ...records]);
}
