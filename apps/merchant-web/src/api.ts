import { type MerchantPaths, typedApi } from '@tandian/ui';

export const api = typedApi<MerchantPaths>();
