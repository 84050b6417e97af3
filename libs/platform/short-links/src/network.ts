import { lookup } from 'node:dns/promises';
import { BlockList, connect, isIP } from 'node:net';
import type { Duplex } from 'node:stream';
import { connect as connectSecurely } from 'node:tls';

export interface Network {
  lookup(host: string): Promise<string[]>;
  /** To the address that was checked, so that a second look-up cannot put another in its place. */
  connect(address: string, url: URL): Duplex;
}

export const internet: Network = {
  lookup: async (host) =>
    (await lookup(host, { all: true, verbatim: false })).map(({ address }) => address),
  connect: (host, { protocol, hostname, port }) =>
    protocol === 'https:'
      ? connectSecurely({ host, port: Number(port || 443), servername: hostname })
      : connect({ host, port: Number(port || 80) }),
};

function blockList(family: 'ipv4' | 'ipv6', subnets: readonly string[]): BlockList {
  const list = new BlockList();
  for (const [network = '', bits] of subnets.map((subnet) => subnet.split('/')))
    list.addSubnet(network, Number(bits), family);
  return list;
}

const reservedV4 = blockList('ipv4', [
  ...['0.0.0.0/8', '10.0.0.0/8', '100.64.0.0/10', '127.0.0.0/8', '169.254.0.0/16'],
  ...['172.16.0.0/12', '192.0.0.0/24', '192.0.2.0/24', '192.88.99.0/24', '192.168.0.0/16'],
  ...['198.18.0.0/15', '198.51.100.0/24', '203.0.113.0/24', '224.0.0.0/3'],
]);
const globalV6 = blockList('ipv6', ['2000::/3']);
/** Documentation, and the tunnels whose addresses stand for IPv4 ones. */
const reservedV6 = blockList('ipv6', ['2001::/23', '2001:db8::/32', '2002::/16', '3fff::/20']);

export function isPublicAddress(address: string): boolean {
  if (isIP(address) === 4) return !reservedV4.check(address, 'ipv4');
  return (
    isIP(address) === 6 && globalV6.check(address, 'ipv6') && !reservedV6.check(address, 'ipv6')
  );
}
