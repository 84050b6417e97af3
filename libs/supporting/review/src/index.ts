export * from './application/dto/review-dto';
export { type ReviewRules, TakenByAnother } from './domain/hold';
export * from './review-context';
