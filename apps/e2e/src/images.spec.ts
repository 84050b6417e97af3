import sharp from 'sharp';
import { codeOf, refusalOf } from './support/client';
import { useMarketplace } from './support/in-process';
import { storeDetails } from './support/marketplace';

const market = useMarketplace({ withWorker: false });

const plain = (width, height, background = 'white') =>
  sharp({ create: { width, height, channels: 3, background } });
const upload = async (client, purpose, bytes = plain(40, 30).png().toBuffer(), headers = {}) =>
  client.post(`/images?purpose=${purpose}`, await bytes, headers);

/** As a phone held upright stores it: lying on its side, with its red top at the left, and saying where it was taken. */
const phonePhoto = async (format) =>
  plain(3200, 1600, 'blue')
    .composite([{ input: await plain(1600, 1600, 'red').png().toBuffer(), left: 0, top: 0 }])
    .withMetadata({ orientation: 6 })
    .withExifMerge({
      IFD0: { Make: 'SamplePhone' },
      IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '30/1 15/1 22/1' },
    })
    .withXmp('<x:xmpmeta xmlns:x="adobe:ns:meta/">SamplePlace</x:xmpmeta>')
    .toFormat(format)
    .toBuffer();

let merchant;
beforeAll(async () => {
  merchant = await market.merchant();
});

describe('a photo', () => {
  it.each(['jpeg', 'png', 'webp'])(
    'in %s is turned upright, made smaller and stripped of where it was taken',
    async (format) => {
      const photo = await phonePhoto(format);
      expect(await sharp(photo).metadata()).toMatchObject({
        orientation: 6,
        exif: expect.anything(),
        xmp: expect.anything(),
      });
      const image = await upload(merchant, 'store_photo', photo, { 'content-type': 'text/plain' });
      expect(image).toMatchObject({ width: 1280, height: 2560 });

      for (const [size, width, height] of [
        ['full', 1280, 2560],
        ['thumbnail', 240, 480],
      ]) {
        const served = await market.anonymous.influencer.get(`/images/${image.id}?size=${size}`);
        const { exif, xmp, iptc, orientation, ...shape } = await sharp(served).metadata();
        expect(shape).toMatchObject({ width, height });
        expect([exif, xmp, iptc, orientation].filter(Boolean)).toEqual([]);
        expect(served.includes('Sample')).toBe(false);
        const pixels = await sharp(served).removeAlpha().raw().toBuffer();
        const isRed = (row) => pixels[row * width * 3] > 200;
        expect([isRed(0), isRed(height - 1)]).toEqual([true, false]);
      }
    },
  );

  it('is not enlarged, and may be as large as 20 MB with a video appended', async () => {
    const bytes = Buffer.concat([await plain(40, 30).jpeg().toBuffer()], 20 * 2 ** 20);
    expect(await upload(merchant, 'avatar', bytes)).toMatchObject({ width: 40, height: 30 });
  });

  it.each([
    ['nothing', () => Buffer.alloc(0), 'not_an_image'],
    [
      'a drawing that can hold scripts',
      () => '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
      'not_an_image',
    ],
    ['a GIF', () => plain(9, 9).gif().toBuffer(), 'not_an_image'],
    ['half a JPEG', async () => (await phonePhoto('jpeg')).subarray(0, 20_000), 'not_an_image'],
    [
      'a small file of too many pixels',
      () => plain(11_000, 11_000).png({ compressionLevel: 3 }).toBuffer(),
      'too_many_pixels',
    ],
    ['more than 20 MB', () => Buffer.alloc(20 * 2 ** 20 + 1), 'body_too_large'],
  ])('is not %s', async (_what, bytes, code) => {
    expect(
      await codeOf(upload(merchant, 'avatar', bytes(), { 'content-type': 'image/jpeg' })),
    ).toBe(code);
  });

  it('in HEIC gets advice', async () => {
    const heic = Buffer.from('\0\0\0\x18ftypheic\0\0\0\0mif1heic', 'latin1');
    expect(await refusalOf(upload(merchant, 'avatar', heic))).toMatchObject({
      code: 'heic_not_supported',
      detail: expect.stringContaining('Most Compatible'),
    });
  });
});

describe('who sees what', () => {
  const statusesOf = (path, clients) =>
    Promise.all(clients.map(async (client) => (await client.send('get', path)).status));

  it('a licence: its merchant and staff, and no cache', async () => {
    const { id } = await upload(merchant, 'licence');
    const others = [await market.merchant(), await market.influencer(), market.anonymous.merchant];
    expect(await statusesOf(`/private-images/${id}`, [merchant, market.admin, ...others])).toEqual([
      200, 200, 404, 404, 401,
    ]);
    expect(await statusesOf(`/images/${id}?size=thumbnail`, others)).toEqual([404, 404, 404]);
    expect((await merchant.send('get', `/private-images/${id}`)).headers.get('cache-control')).toBe(
      'no-store',
    );
  });

  it('evidence: both sides of its task and staff', async () => {
    const { merchant: owner, influencer, path } = await market.task('approved');
    const [shown, keptBack] = [await upload(owner, 'evidence'), await upload(owner, 'evidence')];
    await owner.post(`${path}/dispute`, { text: '没有拍门头。', imageIds: [shown.id] });
    const clients = [owner, influencer, market.admin, merchant, await market.influencer()];
    expect(await statusesOf(`${path}/images/${shown.id}`, clients)).toEqual([
      200, 200, 200, 404, 404,
    ]);
    expect(await statusesOf(`${path}/images/${keptBack.id}`, [influencer])).toEqual([404]);
  });

  it("attaching another's image, or a private one as a public one, is no way round", async () => {
    const { id } = await upload(merchant, 'licence');
    const other = await market.merchant();
    expect(await codeOf(other.post('/stores', storeDetails({ licencePhotoId: id })))).toBe(
      'unknown_image',
    );
    expect(await codeOf(merchant.post('/stores', storeDetails({ photoIds: [id] })))).toBe(
      'unknown_image',
    );
  });
});
