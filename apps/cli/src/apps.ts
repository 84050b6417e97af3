import { adminApi } from '@tandian/admin-api';
import { influencerApi } from '@tandian/influencer-api';
import { merchantApi } from '@tandian/merchant-api';
import { worker } from '@tandian/worker';

export const apps = {
  'merchant-api': merchantApi,
  'influencer-api': influencerApi,
  'admin-api': adminApi,
  worker,
};
