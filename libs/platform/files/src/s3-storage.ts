import type { S3 } from '@aws-sdk/client-s3';
import { refusal } from '@tandian/kernel';
import { lazy, type Logger, withTimeLimit } from '@tandian/runtime';
import type { S3Settings } from '@tandian/settings';
import { Readable } from 'node:stream';
import type { FileStorage } from './file-storage';

/** For one file, with the SDK's retries and the whole of the body. */
const TIME_LIMIT_MS = 15_000;

const StorageUnavailable = refusal('unavailable', 'unavailable', () => ({
  en: 'The file storage is unavailable for a moment. Try again shortly.',
  zh: '文件存储暂时不可用，请稍后重试。',
  facts: { retryAfterSeconds: 5 },
}));

export function s3Storage(
  { bucket: Bucket, ...connection }: S3Settings,
  logger: Logger,
  timeLimitMs = TIME_LIMIT_MS,
): FileStorage {
  const client = lazy(async () => {
    const { S3 } = await import('@aws-sdk/client-s3');
    return new S3({
      ...connection,
      // Most S3-compatible stores do not know the checksums that the SDK would otherwise add.
      requestChecksumCalculation: 'WHEN_REQUIRED',
      responseChecksumValidation: 'WHEN_REQUIRED',
      requestHandler: {
        connectionTimeout: 3000,
        // With the default of 50, requests would queue behind those that hang.
        httpAgent: { maxSockets: Infinity },
        httpsAgent: { maxSockets: Infinity },
      },
    });
  });

  async function call<Result>(
    request: (s3: S3, options: { abortSignal: AbortSignal }) => Promise<Result>,
  ): Promise<Result> {
    const s3 = await client();
    try {
      return await withTimeLimit(timeLimitMs, (abortSignal) => request(s3, { abortSignal }));
    } catch (err) {
      logger.error({ err }, 'file storage failed');
      throw StorageUnavailable();
    }
  }

  return {
    async put(Key, Body) {
      await call((s3, options) => s3.putObject({ Bucket, Key, Body }, options));
    },
    open: (Key) =>
      call(async (s3, options) => {
        try {
          const { Body } = await s3.getObject({ Bucket, Key }, options);
          // Read whole before the answer begins, so that a body that stalls can still be a 503.
          return Body && Readable.from([await Body.transformToByteArray()]);
        } catch (error) {
          if ((error as Error).name === 'NoSuchKey') return undefined;
          throw error;
        }
      }),
    async remove(Key) {
      await call((s3, options) => s3.deleteObject({ Bucket, Key }, options));
    },
  };
}
