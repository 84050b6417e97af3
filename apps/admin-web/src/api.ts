import { type AdminPaths, typedApi } from '@tandian/ui';

export const api = typedApi<AdminPaths>();
