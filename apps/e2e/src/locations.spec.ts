import { refusalOf } from './support/client';
import { useMarketplace } from './support/in-process';
import { storeDetails, WEST_LAKE } from './support/marketplace';

const market = useMarketplace();

describe('a pasted location', () => {
  it('is read from a share text, and a store is entered with it', async () => {
    const merchant = await market.merchant();
    const { location } = await merchant.post('/locations/preview', {
      text: '巷口面馆，示例路18号 https://wb.amap.com/?q=30.2561%2C120.1652%2C面馆',
    });
    expect((await merchant.post('/stores', storeDetails({ location }))).location).toEqual(
      WEST_LAKE,
    );
  });

  it('is refused for a short link, with what to do instead', async () => {
    const merchant = await market.merchant();
    const body = { text: 'https://surl.amap.com/abc123' };
    expect(
      await refusalOf(merchant.post('/locations/preview', body, { 'accept-language': 'zh' })),
    ).toMatchObject({
      status: 422,
      code: 'short_map_link',
      errors: [{ path: 'text', message: expect.stringContaining('用浏览器打开') }],
    });
  });
});
