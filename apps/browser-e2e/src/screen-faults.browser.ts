import { expect, test } from '@playwright/test';
import { findScreenFaults } from './support/screen-faults';

test.use({ viewport: { width: 360, height: 640 } });

test('the check of screens finds each kind of fault, and none in a sound page', async ({
  page,
}) => {
  const faulty = [
    ['<input style="width: 26px">', 'Too narrow'],
    [
      '<div style="overflow: auto"><button style="margin-left: 500px">选中</button></div>',
      'Off the',
    ],
    ['<p>任务当前状态为 visited，不能执行“check_in”</p>', 'a code'],
    ['<p>30.25, 120.16 (gcj02)</p>', 'a code'],
    ['<p>时区：Asia/Shanghai</p>', 'zone'],
    ['<p>+8657188001234</p>', 'phone'],
    ['<p>CNY 550.00</p>', 'currency'],
    ['<p>bilibili · 24700</p>', 'platform'],
    ['<p>wallet:influencer:01a2…</p>', 'an id'],
    ['<p>01a29149-49c6-7089-9b32-dd8064cc4486</p>', 'an id'],
    ['<p>酬劳</p>', 'second word'],
    ['<p style="width: 500px">探店</p>', 'sideways'],
    ['<p id="app"><u>探店</u></p>', 'markup'],
  ];
  for (const [html, fault] of faulty) {
    await page.setContent(html);
    expect(await page.evaluate(findScreenFaults), html).toEqual([expect.stringContaining(fault)]);
  }
  await page.setContent(
    '<input><button>选中</button><p>¥550 · 0571 8800 1234 https://a.cn/b_c</p>',
  );
  expect(await page.evaluate(findScreenFaults)).toEqual([]);
});
