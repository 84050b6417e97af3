export {
  influencerReportDto,
  merchantLineDto,
  merchantReportDto,
  platformReportDto,
} from './application/dto/report-dto';
export { InvalidPeriod } from './domain/metrics';
export * from './reporting-context';
