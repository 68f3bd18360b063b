import { networkInterfaces } from 'node:os';

/** Matches the interfaces of containers, virtual machines and VPNs, which students are unlikely to reach. */
const VIRTUAL = /^(docker|br-|veth|virbr|vmnet|vmware|vbox|virtualbox|bridge|u?tun|tap|wg|tailscale|zt)/i;

/** Returns the addresses at which others may reach a server that listens on `host`, the likeliest first. */
export function reachableAddresses(host: string, interfaces = networkInterfaces()): string[] {
  if (host !== '0.0.0.0' && host !== '::') return [host];
  return Object.entries(interfaces)
    .sort(([a], [b]) => Number(VIRTUAL.test(a)) - Number(VIRTUAL.test(b)))
    .flatMap(([, addresses = []]) => addresses)
    .filter(({ family, internal, address }) => family === 'IPv4' && !internal && !address.startsWith('169.254.'))
    .map(({ address }) => address);
}
