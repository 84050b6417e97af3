export { restoreBackup, writeBackup } from './backup-archive';
