import type { PlatformFor } from '@tandian/context';
import type { DatabaseOf } from '@tandian/database';

type BillingModels = 'billingProfile' | 'invoice';
export type BillingDatabase = DatabaseOf<BillingModels>;
export type BillingPlatform = PlatformFor<BillingModels>;
