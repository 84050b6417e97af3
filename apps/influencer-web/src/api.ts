import { type InfluencerPaths, typedApi } from '@tandian/ui';

export const api = typedApi<InfluencerPaths>();
