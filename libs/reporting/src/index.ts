export {
  influencerReportDto,
  merchantLineDto,
  merchantReportDto,
  platformReportDto,
} from './application/report-dto';
export { InvalidPeriod } from './domain/metrics';
export * from './reporting-context';
