import { values } from '@tandian/contracts';
import type { Party, Viewer } from '@tandian/kernel';
import { z } from 'zod';
import {
  incidentActions,
  incidentKinds,
  type IncidentState,
  incidentStatuses,
} from '../../domain/incident/incident';
import { walletRoles } from '../../domain/ledger/ledger-account';
import { topUpLifeCycle, type TopUpState, topUpStatuses } from '../../domain/top-up/top-up';
import {
  voucherActions,
  voucherKinds,
  type VoucherState,
  voucherStatuses,
} from '../../domain/voucher/voucher';
import type { WalletPorts } from '../ports';

export const topUpDto = z
  .object({
    id: values.topUpId,
    status: z.enum(topUpStatuses),
    merchantId: values.accountId,
    amount: values.money,
    refunded: values.money,
    chargedBack: values.money,
    provider: z.string(),
    reference: z.string().nullable().describe("The provider's id of the payment."),
    payUrl: z.string().describe('Open this in a browser to pay.'),
    createdAt: values.instant,
    expiresAt: values.instant,
    paidAt: values.instant.nullable(),
    actions: values.actions,
  })
  .meta({ id: 'TopUp' });
export type TopUpDto = z.output<typeof topUpDto>;

export const toTopUpDto = (
  { checkoutReference: _checkout, pollAt: _pollAt, reversals: _reversals, ...topUp }: TopUpState,
  party: Party,
  payUrlOf: WalletPorts['payUrlOf'],
): TopUpDto => ({
  ...topUp,
  payUrl: payUrlOf(topUp.id),
  actions: topUpLifeCycle.actionsFor(party, topUp.status),
});

export const incidentDto = z
  .object({
    id: values.idOf('incident'),
    status: z.enum(incidentStatuses),
    kind: z.enum(incidentKinds),
    provider: z.string(),
    topUpId: values.topUpId.nullable(),
    withdrawalId: values.idOf('withdrawal').nullable(),
    accountId: values.accountId.nullable(),
    role: z.enum(walletRoles).nullable(),
    amount: values.orNull(values.money),
    detail: z.string(),
    detailZh: z.string().nullable().describe('The detail in Chinese, where there is one.'),
    note: z.string().nullable(),
    createdAt: values.instant,
    actions: values.actions,
  })
  .meta({ id: 'Incident' });
export type IncidentDto = z.output<typeof incidentDto>;

export function toIncidentDto(state: IncidentState): IncidentDto {
  const { key: _key, reference: _reference, ...incident } = state;
  return { ...incident, actions: incidentActions(state) };
}

export const voucherDto = z
  .object({
    id: values.idOf('voucher'),
    status: z.enum(voucherStatuses),
    kind: z.enum(voucherKinds),
    accountId: values.accountId,
    role: z.enum(walletRoles),
    direction: z.enum(['credit', 'debit']),
    amount: values.money,
    reference: z.string().nullable(),
    memo: z.string(),
    requesterId: values.accountId,
    deciderId: values.accountId.nullable(),
    note: z.string().nullable(),
    createdAt: values.instant,
    actions: values.actions,
  })
  .meta({ id: 'Voucher' });
export type VoucherDto = z.output<typeof voucherDto>;

export const toVoucherDto = (voucher: VoucherState, by: Viewer): VoucherDto => ({
  ...voucher,
  actions: voucherActions(voucher, by),
});
