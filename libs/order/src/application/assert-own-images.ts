import type { Viewer } from '@tandian/kernel';
import type { TermValues } from '../domain/order/terms';
import type { OrderPorts } from './ports';

export const assertOwnImages = (
  { uploads }: Pick<OrderPorts, 'uploads'>,
  by: Viewer,
  { referenceImageIds = [] }: Partial<TermValues>,
): Promise<void> => uploads.assertUploaded(by.accountId, 'reference', referenceImageIds);
