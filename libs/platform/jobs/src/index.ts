export { inBatches, type Job, runJob, sweep } from './job';
export {
  type NightlyJob,
  nightlyRunDto,
  NightlyRuns,
  nightlyRunStatuses,
  RunInProgress,
} from './nightly';
export { erasePlatformData, purge, purgePlatform } from './purge';
export { JOB_QUEUE, startScheduler } from './scheduler';
