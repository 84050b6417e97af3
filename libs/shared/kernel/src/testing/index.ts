export { itSurvivesFuzzing } from './fuzz';
export { after, itMovesOnlyBy } from './life-cycles';
export { damaged, edited, mangled } from './mangling';
export { aMerchant, anInfluencer, aMemberOfStaff } from './people';
export { refusalBy, refusedWith } from './refused-with';
export * from './signals';
