import { hash } from 'node:crypto';
import type { ImageSize, Renditions } from '../../application/ports';
import { HeicNotSupported, NotAnImage, TooManyPixels } from '../../domain/image-access';

const MAX_MEGAPIXELS = 120;
const LONGEST_SIDE: Readonly<Record<ImageSize, number>> = { full: 2560, thumbnail: 480 };

/** Goes by the first bytes, so that no other of the library's many decoders sees an upload. */
function assertAcceptedFormat(upload: Buffer): void {
  const start = upload.subarray(0, 12).toString('latin1');
  if (/^.{4}ftyp(hei[cxms]|hev[cx]|mif1|msf1)/s.test(start)) throw HeicNotSupported();
  if (!/^(\xFF\xD8\xFF|\x89PNG|RIFF.{4}WEBP)/s.test(start)) throw NotAnImage();
}

/** Encodes every image anew, which drops its metadata and with it where it was taken. */
export async function renderWithSharp(upload: Buffer): Promise<Renditions> {
  assertAcceptedFormat(upload);
  // Loaded at first use: a process that takes no upload does without the native library.
  const { default: sharp } = await import('sharp');
  const resize = (source: Buffer, size: ImageSize): ReturnType<typeof sharp> =>
    sharp(source, { autoOrient: true, failOn: 'error', limitInputPixels: MAX_MEGAPIXELS * 1e6 })
      .resize(LONGEST_SIDE[size], LONGEST_SIDE[size], { fit: 'inside', withoutEnlargement: true })
      .webp({ quality: 82, effort: 2 });
  try {
    const { data: full, info } = await resize(upload, 'full').toBuffer({ resolveWithObject: true });
    const thumbnail = await resize(full, 'thumbnail').toBuffer();
    return {
      digest: hash('sha256', full, 'base64url'),
      width: info.width,
      height: info.height,
      files: { full, thumbnail },
    };
  } catch (error) {
    throw String(error).includes('pixel limit') ? TooManyPixels(MAX_MEGAPIXELS) : NotAnImage();
  }
}
