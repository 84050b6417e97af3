import type { Readable } from 'node:stream';
import { lazy } from '../lazy';
import type { FileStorage } from './file-storage';

export interface S3Settings {
  readonly bucket: string;
  readonly region: string;
  readonly endpoint: string | undefined;
  /** Absent, the SDK looks where it usually does, such as an instance's role. */
  readonly credentials:
    { readonly accessKeyId: string; readonly secretAccessKey: string } | undefined;
  readonly forcePathStyle: boolean;
}

export function s3Storage({ bucket: Bucket, ...connection }: S3Settings): FileStorage {
  const client = lazy(async () => {
    const { S3 } = await import('@aws-sdk/client-s3');
    return new S3({
      ...connection,
      // Most S3-compatible stores do not know the checksums that the SDK would otherwise add.
      requestChecksumCalculation: 'WHEN_REQUIRED',
      responseChecksumValidation: 'WHEN_REQUIRED',
      requestHandler: { connectionTimeout: 3000, requestTimeout: 30_000 },
    });
  });

  return {
    async put(Key, Body) {
      await (await client()).putObject({ Bucket, Key, Body });
    },
    async open(Key) {
      try {
        return (await (await client()).getObject({ Bucket, Key })).Body as Readable;
      } catch (error) {
        if ((error as Error).name === 'NoSuchKey') return undefined;
        throw error;
      }
    },
    async remove(Key) {
      await (await client()).deleteObject({ Bucket, Key });
    },
  };
}
