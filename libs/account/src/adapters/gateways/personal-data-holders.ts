import type { PersonalDataFacade } from '@tandian/contracts';
import type { OtherContexts } from '../../application/gateways/other-contexts';

export const personalDataHolders = (
  holders: () => readonly PersonalDataFacade[],
): OtherContexts => ({
  async closeToNewBusiness(accountId) {
    for (const holder of holders()) await holder.closeToNewBusiness?.(accountId);
  },
  async findOpenBusiness(accountId) {
    const open = [];
    for (const holder of holders())
      open.push(...((await holder.findOpenBusiness?.(accountId)) ?? []));
    return open;
  },
  async collectRecords(accountId) {
    const records = {};
    for (const holder of holders()) Object.assign(records, await holder.exportFor(accountId));
    return records;
  },
});
