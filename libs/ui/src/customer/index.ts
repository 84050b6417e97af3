// The screens that merchants and influencers share.
export * from './account-settings';
export * from './code-field';
export * from './sign-in';
export * from './task-actions';
export * from './wallet';
export * from './conversation';
export * from './share-offer';
