import type { BillingPorts } from '../../application/ports';
import type { BillingPlatform } from './billing-database';

/** A folder of their own, apart from the images, which are erased with their owners. */
const keyOf = (id: string): string => `invoices/${id.slice(-2)}/${id}.pdf`;

export const storedPdfs = ({ files }: BillingPlatform): BillingPorts['pdfs'] => ({
  put: (id, { bytes }) => files.put(keyOf(id), Buffer.from(bytes)),
  open: (id) => files.open(keyOf(id)),
  remove: (id) => files.remove(keyOf(id)),
});
