import { join } from 'node:path';

/** Each release has a folder here, named after its version. */
export const releasesFolder = join(__dirname, '../fixtures/releases');

export const filesOfRelease = (version) => ({
  backup: join(releasesFolder, version, 'backup.tar.gz'),
  /** What the APIs said of that database at the time, by path. */
  answers: join(releasesFolder, version, 'answers.json.gz'),
});

/** Staff read every list but two, since drafts and the till's entries are for their merchant's eyes only. */
export const readList = (path, { admin, merchant }) =>
  (/^\/(orders|redemptions)/.test(path) ? merchant : admin).all(path);

/** Where the records of a life cycle are listed: `TopUp` is at `/top-ups`. */
export const listOf = (record) => `/${record.replace(/\B[A-Z]/g, '-$&').toLowerCase()}s`;
