import { randomUUID } from 'node:crypto';
import { mkdir, open, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Readable } from 'node:stream';

/** Keys are made by the application, never taken from a user. */
export interface FileStorage {
  put(key: string, content: Buffer): Promise<void>;
  /** Nothing if there is no such file. */
  open(key: string): Promise<Readable | undefined>;
  remove(key: string): Promise<void>;
}

export const folderStorage = (folder: string): FileStorage => ({
  async put(key, content) {
    const path = join(folder, key);
    const unfinished = `${path}.${randomUUID()}`;
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    await writeFile(unfinished, content, { flush: true });
    await rename(unfinished, path);
  },
  async open(key) {
    try {
      return (await open(join(folder, key))).createReadStream();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
      throw error;
    }
  },
  remove: (key) => rm(join(folder, key), { force: true }),
});
