import iconv from 'iconv-lite';
import { readFileSync } from 'node:fs';
import readWorkbook from 'read-excel-file/node';
import writeWorkbook from 'write-excel-file/node';
import { codeOf, refusalOf } from './support/client';
import { useMarketplace } from './support/in-process';

const market = useMarketplace({ withWorker: false });
const clean = readFileSync(`${__dirname}/fixtures/stores.csv`, 'utf8');
const [HEADER] = clean.split('\n');

const grid = [
  HEADER.split(','),
  [
    '巷口面馆（湖滨店）',
    '美食',
    '杭州',
    '示例路18号',
    '0571-88001234',
    '91350100M000100Y43',
    120.1652,
    30.2561,
    'gcj02',
  ],
  [
    '巷口面馆（静安店）',
    '美食',
    '上海',
    '样板街6号, 2层',
    '021-62001234',
    '91350100M000100Y43',
    121.4453,
    31.2235,
    'gcj02',
  ],
  [
    'Café 小满',
    '美食',
    '北京',
    '示范胡同3号',
    13800138000,
    '91340600MA2PBP2120',
    116.4074,
    39.9042,
    'gcj02',
  ],
];
const expected = ['+8657188001234', '+862162001234', '+8613800138000'].map((phone, index) => {
  const [name, , city, address, , licenceNumber, lng, lat, system] = grid[index + 1];
  const location = { lat, lng, system };
  return { name, category: 'food', city, address, phone, licenceNumber, location };
});

const joined = (rows, separator) => rows.map((row) => row.join(separator)).join('\r\n');
const tabbed = joined(grid, '\t');
const workbook = (rows) => writeWorkbook(rows).toBuffer();
const line = (changes = {}) =>
  Object.values({
    name: '一家店',
    category: '美食',
    city: '杭州',
    address: '示例路1号',
    phone: '13800138000',
    licence: '91350100M000100Y43',
    lng: '120.1652',
    lat: '30.2561',
    system: 'gcj02',
    ...changes,
  }).join();
const list = (...lines) => [HEADER, ...lines].join('\n');

let merchant;
beforeAll(async () => {
  merchant = await market.merchant();
});
const check = async (file, query = '') =>
  merchant.post(`/stores/import?dryRun=true${query}`, await file);
const faultsOf = ({ refused }) =>
  refused.flatMap(({ row, errors }) =>
    errors.map(({ column, code }) => `${column ?? ''}${row} ${code}`),
  );

describe('the same list, however it was saved', () => {
  it.each([
    ['as it is', () => clean],
    ['with a byte-order mark', () => `\uFEFF${clean}`],
    ['in UTF-16 with tabs', () => iconv.encode(tabbed, 'utf16le', { addBOM: true })],
    ['in big-endian UTF-16', () => iconv.encode(clean, 'utf16be', { addBOM: true })],
    ['in UTF-16 without a mark', () => iconv.encode(clean, 'utf16le')],
    ['in GB18030', () => iconv.encode(clean, 'gb18030')],
    ['with semicolons and decimal commas', () => joined(grid, ';').replace(/(\d)\.(\d)/g, '$1,$2')],
    ['with the separator declared', () => `sep=;\n${joined(grid, ';')}`],
    ['with old Mac line ends', () => clean.replaceAll('\n', '\r')],
    ['with mixed line ends', () => clean.replace('\n', '\r\n')],
    [
      'under a title, with empty rows',
      () => `门店清单,,\n\n${clean.replaceAll('\n', '\n,,,\n\n')}`,
    ],
    ['with a million empty rows at its end', () => clean + ',,,\r\n'.repeat(1e6)],
    [
      'with remarks under no heading',
      () => clean.replace('坐标系', '坐标系,').replace('gcj02', 'gcj02,旗舰店'),
    ],
    ['padded with NUL', () => clean.replace('小满', '小满\0\0')],
    ['with stray spaces', () => joined(grid, ' \t\u00A0')],
    [
      'with spaces around quoted values',
      () =>
        joined(
          grid.map((row) => row.map((it) => `"${it}"`)),
          ' , ',
        ),
    ],
    ['with its header repeated', () => `${clean}${HEADER}\n`],
    [
      'with phones as numbers',
      () => clean.replace('0571-', '571').replace('13800138000', '13800138000.0'),
    ],
    [
      'with values guarded as text',
      () => clean.replace('13800138000', '="13800138000"').replace('0571', "'0571"),
    ],
    [
      'with English headers in another order',
      () =>
        joined(
          [
            [
              'STORE NAME*',
              'category',
              'City',
              'address',
              'Tel.',
              'license_number',
              'Lng',
              'Latitude (°)',
              'system',
            ],
            ...grid.slice(1),
          ].map((row) => row.toReversed()),
          '\t',
        ),
    ],
    ...[
      '門店名稱,類目,城市,地址,電話,統一社會信用代碼,經度,緯度,坐標系',
      '店舖名稱,類別,城市,詳細地址,聯絡電話,營業執照號,經度,緯度,座標系統',
      '門市名稱,分類,城市,地址,聯繫電話,信用代碼,經度,緯度,座標系',
    ].map((header) => [
      `in traditional characters: ${header}`,
      () => clean.replace(HEADER, header).replaceAll('美食', '餐飲').replace('gcj02', '騰訊地圖'),
    ]),
    [
      'with a header of two rows and merged cells',
      () =>
        workbook([
          [
            ...grid[0].slice(0, 6).map((value) => ({ value, rowSpan: 2 })),
            { value: '位置', columnSpan: 3 },
            null,
            null,
          ],
          [...Array(6).fill(null), ...grid[0].slice(6)],
          grid[1].with(8, { value: 'gcj02', rowSpan: 3 }),
          ...grid.slice(2).map((row) => row.with(8, null)),
        ]),
    ],
    ['as a workbook', () => workbook([['门店清单'], [], ...grid])],
    [
      'on the second sheet of a workbook',
      () =>
        writeWorkbook([
          { sheet: '说明', data: [['请勿修改表头']] },
          { sheet: '门店', data: grid },
        ]).toBuffer(),
    ],
  ])('%s', async (_how, file) => {
    expect(await check(file())).toMatchObject({ accepted: expected, refused: [] });
  });

  it('keeps emoji and rare characters, also in GB18030', async () => {
    const name = '𠮷野家 👩‍🍳';
    const { accepted } = await check(iconv.encode(list(line({ name })), 'gb18030'));
    expect(accepted).toMatchObject([{ name }]);
  });

  it('names the columns that it did not read', async () => {
    expect((await check(`${HEADER},备注\n${line()},旗舰店`)).ignoredColumns).toEqual(['备注']);
  });
});

describe('a faulty row', () => {
  it('is refused by row and column, and spares the others', async () => {
    const result = await check(
      `门店清单\n\n${list(
        line({ licence: '9.13501E+17' }),
        line({ phone: '1.38001E+10', category: '汽修' }),
        '',
        line({ lng: '30.2561', lat: '120.1652' }),
        line({ lng: '43.8256', lat: '87.6168' }),
        line({ licence: '91350100M000100Y4A' }),
        line({ address: '示例路1号,2层' }),
        line({ name: '', city: '#N/A' }),
        line({ name: '????' }),
        line({ system: '' }),
        line(),
        line({ name: ' 一家 店' }),
        line({ name: '\x1b[32m一家店' }),
      )}`,
    );
    expect(faultsOf(result)).toEqual([
      'F4 ruined_value',
      'B5 unknown_choice',
      'E5 ruined_value',
      'H7 swapped_coordinates',
      'H8 swapped_coordinates',
      'F9 invalid_licence_number',
      '10 shifted_row',
      'A11 required',
      'C11 formula_error',
      'A12 garbled_text',
      'I13 coordinate_system_required',
      '15 repeated_row',
      'A16 invalid_character',
    ]);
    expect(result.accepted).toMatchObject([{ row: 14, id: null }]);
  });

  it('is refused when a workbook has rounded its licence or made a date of its name', async () => {
    const date = { value: new Date('2026-07-11'), type: Date, format: 'm-d' };
    const rows = [grid[0], grid[1].with(5, 913501001234567e3), grid[2].with(0, date)];
    expect(faultsOf(await check(workbook(rows)))).toEqual(['F2 ruined_value', 'A3 ruined_value']);
  });

  it("is explained in the caller's language", async () => {
    const file = list(line({ licence: '9.13501E+17' }));
    const { refused } = await merchant.post('/stores/import?dryRun=true', file, {
      'accept-language': 'zh-CN',
    });
    expect(refused[0].errors).toMatchObject([
      { path: 'licenceNumber', message: expect.stringContaining('文本格式') },
    ]);
  });

  it('takes the coordinate system of the file when it names none', async () => {
    const { accepted } = await check(
      list(line({ system: '' }), line({ name: '另一家' })),
      '&system=bd09',
    );
    expect(accepted.map(({ location }) => location.system)).toEqual(['bd09', 'gcj02']);
  });
});

describe('a faulty file', () => {
  const english = 'name,category,city,address,phone,licence,lng,lat,system';
  it.each([
    ['nothing in it', () => '', 'unreadable_file', 'empty'],
    ['only a header', () => HEADER, 'unreadable_file', 'no rows'],
    ['a column missing', () => clean.replace('电话', '备注'), 'missing_columns', ': Phone.'],
    ['a column twice', () => `${HEADER},手机\n${line()},13900139000`, 'unreadable_file', 'E and J'],
    [
      'an unclosed quotation mark',
      () => list(line(), line({ name: '"老店' }), line()),
      'unreadable_file',
      'row 3',
    ],
    [
      'an endless row',
      () => list(line(), `${','.repeat(1e6)}a`),
      'unreadable_file',
      'Row 3 runs on',
    ],
    ['a stray quotation mark', () => clean.replace('巷', '"巷'), 'unreadable_file', 'row 2'],
    [
      'a Western code page',
      () => iconv.encode(`${english}\nCrème,food,a,b,c,d,1,2,gps`, 'latin1'),
      'unreadable_file',
      'encoding',
    ],
    ['the old XLS format', () => Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'unreadable_file', 'XLS'],
    [
      'half a workbook',
      async () => (await workbook(grid)).subarray(0, 900),
      'unreadable_file',
      'damaged',
    ],
    [
      'stores on two sheets',
      () =>
        writeWorkbook([
          { sheet: '华东', data: grid },
          { sheet: '华北', data: grid },
        ]).toBuffer(),
      'unreadable_file',
      'More than one sheet',
    ],
    ['over 10,000 rows', () => list(...Array(10_001).fill(line())), 'file_too_large', '10000 rows'],
    ['over 10 MB', () => Buffer.alloc(10 * 2 ** 20 + 1, 'a'), 'body_too_large', '10485760'],
  ])('with %s is refused whole', async (_what, file, code, cause) => {
    expect(await refusalOf(check(file()))).toMatchObject({
      code,
      detail: expect.stringContaining(cause),
    });
  });
});

describe('importing', () => {
  const branches = (chain, count) =>
    Array.from({ length: count }, (_, at) => line({ name: `${chain} ${at}` }));

  it('enters nothing in a dry run, or when dryRun is misspelt', async () => {
    await check(clean);
    expect(await codeOf(merchant.post('/stores/import?dryrun=true', clean))).toBe('invalid_input');
    expect(await merchant.all('/stores')).toEqual([]);
  });

  it('enters the stores for review, and adds nothing the second time', async () => {
    const owner = await market.merchant();
    const { accepted } = await owner.post('/stores/import', clean);
    expect((await owner.all('/stores')).reverse()).toMatchObject(
      expected.map((store, at) => ({ ...store, id: accepted[at].id, status: 'in_review' })),
    );
    await market.admin.post(`/stores/${accepted[0].id}/approve`);
    await market.admin.post(`/stores/${accepted[1].id}/reject`, { reason: 'location_wrong' });

    for (const path of ['/stores/import?dryRun=true', '/stores/import']) {
      const again = await owner.post(path, await workbook(grid));
      expect(again.accepted).toEqual([]);
      expect(faultsOf(again)).toEqual([
        '2 duplicate_store',
        '3 duplicate_store',
        '4 duplicate_store',
      ]);
    }
    expect(await owner.all('/stores')).toHaveLength(3);
  });

  it('enters each store once, with one event, when a list is sent twice at once', async () => {
    const owner = await market.merchant();
    const lines = branches('连锁', 600);
    const results = await Promise.all(
      [lines, lines.toReversed()].map((it) => owner.post('/stores/import', list(...it))),
    );
    expect(results.flatMap(({ accepted }) => accepted)).toHaveLength(600);
    expect(await owner.all('/stores')).toHaveLength(600);
    expect(
      await market.sql(
        `SELECT count(*)::int FROM platform.event WHERE type = 'store.submitted' AND actor_id = $1`,
        [owner.id],
      ),
    ).toEqual([{ count: 600 }]);
  });

  it('takes exactly 10,000 rows', async () => {
    expect((await check(list(...branches('万店', 10_000)))).accepted).toHaveLength(10_000);
  });
});

describe('the template', () => {
  it.each(['en', 'zh'])('in %s is read back once it is filled in', async (language) => {
    const get = (format) =>
      merchant.get(`/stores/import/template?format=${format}`, { 'accept-language': language });
    const [{ data }] = await readWorkbook(await get('xlsx'));
    const row = line({ name: '模板店', hours: '10:00-22:00' });
    for (const file of [`${await get('csv')}${row}`, workbook([...data, row.split(',')])]) {
      expect(await check(file)).toMatchObject({
        accepted: [{ name: '模板店', openingHours: '10:00-22:00' }],
        ignoredColumns: [],
      });
    }
  });
});
