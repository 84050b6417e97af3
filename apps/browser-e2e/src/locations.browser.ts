import { useMapServices } from './support/map-services';
import { demo, fillInStore, newcomer, pickUp, said, typed } from './support/steps';
import { expect, test, type Visitor } from './support/visitor';

const box = ({ page }: Visitor, name: string) => page.getByRole('textbox', { name }).last();
const paste = (visitor: Visitor, text: string) => visitor.fill({ 'Map link or coordinates': text });

test('a merchant pastes a link, is warned, and corrects the store, and a reviewer moves its pin', async ({
  visit,
}) => {
  const merchant = await newcomer(visit, 'merchant');
  const name = typed('Corner Noodles');
  await fillInStore(merchant, name);
  await merchant.page.setViewportSize({ width: 360, height: 740 });

  await test.step('pasting', async () => {
    merchant.expectFailedRequest(/422.*locations\/preview/);
    await paste(merchant, 'https://surl.amap.com/abc123');
    await merchant.sees('A short link holds no coordinates');
    await paste(merchant, '面馆 https://api.map.baidu.com/marker?location=31.2304,121.4737');
    await expect(box(merchant, 'Longitude')).toHaveValue('121.473700');
    await expect(merchant.page.getByRole('radio', { name: 'Baidu' })).toBeChecked();
    await merchant.sees(/about \d+ km from Hangzhou/);
    expect((await box(merchant, 'Longitude').boundingBox()).width).toBeGreaterThan(130);
    await merchant.audit();
  });

  await test.step('a poor fix', async () => {
    const context = merchant.page.context();
    await context.grantPermissions(['geolocation']);
    await context.setGeolocation({ latitude: 30.2585, longitude: 120.1605, accuracy: 2000 });
    await merchant.click('I am at the store');
    await merchant.sees('only to within 2 km');
    await merchant.click('Send for review');
    await merchant.sees('In review');
    await merchant.sees('30.25850, 120.16050 · GPS');
  });

  const reviewer = await demo(visit, 'reviewer');
  await pickUp(reviewer, 'Stores', name);
  await reviewer.sees('only to within 2 km');

  await test.step('a correction that the reviewer has not seen', async () => {
    await merchant.click('Edit');
    await merchant.fill({ 'Street address': '20 Lake Road' });
    await merchant.click('Save');
    await merchant.sees('杭州 20 Lake Road');
    reviewer.expectFailedRequest(/409.*approve/);
    await reviewer.click('Approve');
    await said(reviewer, 'changed since you read it');
    await reviewer.sees('杭州 20 Lake Road');
  });

  await test.step('moving the pin', async () => {
    await reviewer.click('Move the pin');
    await paste(reviewer, 'https://uri.amap.com/marker?position=120.1652,30.2561');
    await expect(box(reviewer, 'Latitude')).toHaveValue('30.256100');
    await reviewer.confirm();
    await reviewer.sees('30.25610, 120.16520 · Amap or Tencent');
    await expect(reviewer.page.getByText('only to within 2 km')).toBeHidden();
    await reviewer.click('Approve');
    await said(reviewer, 'Approved');
  });
});

test.describe('with a geocoder and tiles', () => {
  const services = useMapServices();

  test('a merchant finds the address, and drags the pin to the door', async ({ visit }) => {
    const merchant = await newcomer(visit, 'merchant');
    const { page } = merchant;
    merchant.expectRequestsTo(services.url);
    const mapLibrary = page.waitForRequest(/pin-map.*\.js/);
    await fillInStore(merchant, typed('Corner Noodles'));
    await mapLibrary;

    await merchant.click('Search by address');
    await merchant.sees('© OpenStreetMap contributors');
    await merchant.audit();
    await merchant.click(/^18, 示例路/);
    await expect(box(merchant, 'Longitude')).toHaveValue('120.160500');

    const pin = page.locator('.pin');
    await pin.hover();
    const { x, y, width, height } = await pin.boundingBox();
    await page.mouse.down();
    await page.mouse.move(x + width / 2 + 50, y + height / 2, { steps: 5 });
    await page.mouse.up();
    // On these tiles the house is at 120.1652, and 50 pixels are 0.0005 degrees.
    await expect(box(merchant, 'Longitude')).toHaveValue(/^120\.165[678]/);
    await expect(page.getByRole('radio', { name: 'Amap or Tencent' })).toBeChecked();

    await page.locator('.pin-map').click({ position: { x: 100, y: 200 } });
    await expect(box(merchant, 'Longitude')).toHaveValue(/^120\.16[1-4]/);
    await merchant.click('Send for review');
    await merchant.sees('In review');

    const referrers = new Set(services.tileRequests.map(({ referrer }) => referrer));
    expect([...referrers]).toEqual([`${process.env.TANDIAN_URL}/`]);
  });

  test('only the pages with a map may load its tiles', async ({ request }) => {
    const allowing = [];
    for (const client of ['merchant', 'admin', 'influencer']) {
      const answer = await request.get(`${process.env.TANDIAN_URL}/${client}/`);
      if (answer.headers()['content-security-policy'].includes(`data: ${services.url};`))
        allowing.push(client);
    }
    expect(allowing).toEqual(['merchant', 'admin']);
  });
});
