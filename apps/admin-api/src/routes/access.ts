export const admins = ['admin'] as const;
export const reviewers = ['reviewer', 'admin'] as const;
export const finance = ['finance', 'admin'] as const;
