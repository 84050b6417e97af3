import { hash } from 'node:crypto';
import type { default as Library, Sharp } from 'sharp';
import type { Renditions } from '../../application/ports';
import { HeicNotSupported, NotAnImage, TooManyPixels } from '../../domain/image-access';
import { layoutOf } from '../../domain/image-layout';

const MAX_MEGAPIXELS = 120;
const THUMBNAIL_SIDE = 480;
const END_OF_JPEG = Buffer.from([0xff, 0xd9]);

/** Goes by the first bytes, so that no other of the library's many decoders sees an upload. */
function assertAcceptedFormat(upload: Buffer): void {
  const start = upload.subarray(0, 12).toString('latin1');
  if (/^.{4}ftyp(hei[cxms]|hev[cx]|mif1|msf1)/s.test(start)) throw HeicNotSupported();
  if (!/^(\xFF\xD8\xFF|\x89PNG|RIFF.{4}WEBP)/s.test(start)) throw NotAnImage();
}

/** Cuts a tall image into pieces of one height, and sets them side by side. */
async function inColumns(sharp: typeof Library, image: Sharp, columns: number): Promise<Sharp> {
  const { data, info } = await image
    .flatten({ background: 'white' })
    .raw()
    .toBuffer({ resolveWithObject: true });
  const { width, channels } = info;
  const [height, rowBytes] = [Math.ceil(info.height / columns), width * channels];
  const pixels = Buffer.alloc(columns * height * rowBytes, 0xff);
  for (let row = 0; row < info.height; row += 1) {
    const place = (row % height) * columns + Math.floor(row / height);
    data.copy(pixels, place * rowBytes, row * rowBytes, (row + 1) * rowBytes);
  }
  return sharp(pixels, { raw: { width: width * columns, height, channels } });
}

const within = (side: number, image: Sharp): Sharp =>
  image.resize(side, side, { fit: 'inside', withoutEnlargement: true });

const encoded = (image: Sharp): Sharp => image.webp({ quality: 82, effort: 2 });

async function render(upload: Buffer, failOn: 'error' | 'warning'): Promise<Renditions> {
  // Loaded at first use: a process that takes no upload does without the native library.
  const { default: sharp } = await import('sharp');
  const source = sharp(upload, {
    autoOrient: true,
    failOn,
    limitInputPixels: MAX_MEGAPIXELS * 1e6,
  });
  const { longestSide, columns } = layoutOf((await source.metadata()).autoOrient);
  const scaled = within(longestSide, source);
  const image = columns > 1 ? await inColumns(sharp, scaled, columns) : scaled;
  const { data: full, info } = await encoded(image).toBuffer({ resolveWithObject: true });
  const thumbnail = await encoded(within(THUMBNAIL_SIDE, sharp(full))).toBuffer();
  return {
    digest: hash('sha256', full, 'base64url'),
    width: info.width,
    height: info.height,
    files: { full, thumbnail },
  };
}

/** Encodes every image anew, which drops its metadata and with it where it was taken. */
export async function renderWithSharp(upload: Buffer): Promise<Renditions> {
  assertAcceptedFormat(upload);
  try {
    return await render(upload, 'error').catch((error: unknown) => {
      const mayLackItsEnd = upload[0] === 0xff && !upload.subarray(-2).equals(END_OF_JPEG);
      if (!mayLackItsEnd) throw error;
      // Some cameras leave the marker out. With it, a picture that stops early is no more than a warning.
      return render(Buffer.concat([upload, END_OF_JPEG]), 'warning');
    });
  } catch (error) {
    throw String(error).includes('pixel limit') ? TooManyPixels(MAX_MEGAPIXELS) : NotAnImage();
  }
}
