import type { AccountFacade, OrderFacade, StoreFacade } from '@tandian/contracts';
import { recordNumber } from '@tandian/kernel';
import type { Directory } from '../../application/gateways/directory';
import { customerParties } from '../../domain/notification';

export interface NotificationNeighbours {
  readonly accounts: AccountFacade;
  readonly stores: StoreFacade;
  readonly orders: OrderFacade;
}

export const directoryFromFacades = ({
  accounts,
  stores,
  orders,
}: NotificationNeighbours): Directory => ({
  async nameOfOrder(id) {
    const { title, storeName } = await orders.getOrder(id);
    return `${title} · ${storeName}`;
  },
  titleOfOrder: async (id) => (await orders.getOrder(id)).title,
  nameOfStore: async (id) => (await stores.getStore(id)).name,
  async customerInboxesOf(accountId) {
    const { roles } = await accounts.getAccount(accountId);
    return customerParties
      .filter((party) => roles.includes(party))
      .map((party) => ({ accountId, party }));
  },
  membersWith: async (merchantId, role) =>
    (await accounts.findWorkingMembers(merchantId))
      .filter((member) => member.role === role)
      .map(({ id }) => ({ accountId: id, party: 'merchant', merchantId })),
  async nameOfBusiness(ownerId) {
    const { nickname, maskedPhone } = await accounts.getAccount(ownerId);
    return nickname ?? maskedPhone ?? recordNumber(ownerId);
  },
  nameOfStaff: async (id) => (await accounts.getAccount(id)).staffEmail ?? id,
  staffWith: async (roles) =>
    (await accounts.findStaffIds(roles)).map((accountId) => ({
      accountId,
      party: 'staff',
    })),
});
