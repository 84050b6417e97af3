import { idsWhere } from '@tandian/database';
import { type Job, sweep } from '@tandian/jobs';
import { forgetName } from '../../application/holders/forget-name';
import type { WalletPorts } from '../../application/ports';
import { pollTopUp } from '../../application/top-ups/poll-top-up';
import { drivePayout } from '../../application/withdrawals/drive-payout';
import type { WalletPlatform } from '../persistence/wallet-database';

export const walletSweeps = ({ database, clock }: WalletPlatform, ports: WalletPorts): Job[] => [
  sweep(
    'wallet.poll-top-ups',
    (batch) => idsWhere(database.client.topUp, { pollAt: { lte: clock.now() } }, batch),
    pollTopUp(ports),
  ),
  sweep(
    'wallet.drive-payouts',
    (batch) => idsWhere(database.client.withdrawal, { checkAt: { lte: clock.now() } }, batch),
    drivePayout(ports),
  ),
  sweep(
    'wallet.forget-names',
    (batch) =>
      idsWhere(database.client.formerHolder, { nameKeptUntil: { lte: clock.now() } }, batch),
    forgetName(ports),
  ),
];
