import sharp from 'sharp';
import { renderWithSharp } from './sharp-renderer';

const plain = (width, height, background = 'white') =>
  sharp({ create: { width, height, channels: 3, background } });

describe('a long screenshot', () => {
  it.each([
    [1080, 19_200, 720, 12_800],
    [600, 9000, 600, 9000],
    [1080, 2400, 1080, 2400],
  ])('of %i by %i is kept at %i by %i', async (givenWidth, givenHeight, width, height) => {
    const upload = await plain(givenWidth, givenHeight).png().toBuffer();
    const { files, ...size } = await renderWithSharp(upload);
    expect([size, await sharp(files.full).metadata()]).toMatchObject(
      Array(2).fill({ width, height }),
    );
    const thumbnail = await sharp(files.thumbnail).metadata();
    expect(Math.max(thumbnail.width, thumbnail.height)).toBe(480);
  });

  it('is measured upright', async () => {
    const upload = await plain(6000, 1000).withMetadata({ orientation: 6 }).jpeg().toBuffer();
    expect(await renderWithSharp(upload)).toMatchObject({ width: 720, height: 4320 });
  });

  it('that is too long for WebP goes on in a second column', async () => {
    const upload = await plain(100, 10_000, 'red')
      .extend({ bottom: 10_001, background: 'blue' })
      .png()
      .toBuffer();
    const { files, width, height } = await renderWithSharp(upload);
    expect([width, height]).toEqual([200, 10_001]);
    const pixels = await sharp(files.full).removeAlpha().raw().toBuffer();
    const isRed = (column) => pixels[(5000 * width + column) * 3] > 200;
    expect([isRed(50), isRed(150)]).toEqual([true, false]);
  });

  it.each([
    [100, 65_532, 100, 16_383],
    [32_766, 100, 16_383, 50],
  ])('of %i by %i is made smaller still', async (givenWidth, givenHeight, width, height) => {
    const upload = await plain(givenWidth, givenHeight).png().toBuffer();
    expect(await renderWithSharp(upload)).toMatchObject({ width, height });
  });
});

describe.each([
  ['a baseline JPEG', 640, {}],
  ['a progressive JPEG', 640, { progressive: true }],
  ['a JPEG that is made smaller', 6000, {}],
])('%s', (_what, width, options) => {
  let photo;
  beforeAll(async () => {
    const bytes = Buffer.alloc(width * 480 * 3).map((_, at) => (at * at) % 251);
    photo = await sharp(bytes, { raw: { width, height: 480, channels: 3 } })
      .jpeg(options)
      .toBuffer();
  });

  it.each([1, 2])('is the same picture without its last %i bytes', async (count) => {
    const [whole, cut] = await Promise.all([photo, photo.subarray(0, -count)].map(renderWithSharp));
    expect(cut.digest).toBe(whole.digest);
  });

  it.each([0.01, 0.5, 0.95])('is refused when only %d of it is there', async (share) => {
    await expect(
      renderWithSharp(photo.subarray(0, Math.floor(photo.length * share))),
    ).rejects.toMatchObject({
      code: 'not_an_image',
    });
  });
});
