import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import pg from 'pg';
import writeWorkbook from 'write-excel-file/node';
import { ZipFile } from 'yazl';
import { root } from '../workspace/steps.mjs';

const secondsSince = (start) => +((performance.now() - start) / 1000).toFixed(2);

/** Starts the built product, and answers once it listens. */
async function launch(args, directory, settings) {
  const child = spawn(process.execPath, args, {
    cwd: directory,
    env: { PATH: process.env.PATH, ...settings },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(child, 'close');
  const origin = await new Promise((resolve, reject) => {
    child.stdout.on('data', (text) => {
      const said = /(?:running at |"url":")(http:\/\/[\d.]+:\d+)/.exec(text)?.[1];
      if (said) resolve(said);
    });
    ended.then(() => reject(new Error(`${args.join(' ')} ended before it was ready.`)));
  });
  return {
    api: `${origin}/api/merchant/v1`,
    peakMegabytes: () =>
      Math.round(
        /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))[1] / 1024,
      ),
    stop: () => (child.kill(), ended),
  };
}

/** A database with the demo in it, and a way to ask a new merchant API process about it. */
export async function withSandbox({ startPostgres }, measure) {
  const directory = mkdtempSync(join(tmpdir(), 'tandian-measure-'));
  const postgres = await startPostgres(directory, {});
  const database = new pg.Client(postgres.url);
  const settings = {
    PORT: '0',
    DATABASE_URL: postgres.url,
    TANDIAN_QUEUE: 'postgres',
    TANDIAN_DATA_DIR: join(directory, 'data'),
    TANDIAN_RATE_LIMITS: 'off',
  };
  try {
    await database.connect();
    const demo = await launch([join(root, 'dist/cli.js'), 'start', '--demo'], directory, settings);
    const session = await fetch(`${demo.api}/sessions`, {
      method: 'POST',
      body: JSON.stringify({ email: 'merchant@demo.example', password: 'tandian-demo' }),
    })
      .then((response) => response.json())
      .finally(demo.stop);
    const headers = { authorization: `Bearer ${session.data.token}` };

    async function inNewProcess(work, nodeOptions = []) {
      const server = await launch(
        [...nodeOptions, join(root, 'dist/merchant-api.js')],
        directory,
        settings,
      );
      try {
        const start = performance.now();
        const outcome = await work((path, options) =>
          fetch(server.api + path, { headers, ...options }),
        );
        return { ...outcome, seconds: secondsSince(start), 'peak MB': server.peakMegabytes() };
      } finally {
        await server.stop();
      }
    }
    await measure({ database, merchantId: session.data.account.id, inNewProcess });
  } finally {
    await database.end();
    await postgres.stop();
    rmSync(directory, { recursive: true, force: true });
  }
}

/** Copies one of the merchant's rows until there are `count`. */
async function fill(database, table, merchantId, count) {
  await database.query(
    `INSERT INTO ${table}
     SELECT copy.* FROM (
       SELECT to_jsonb(original) || jsonb_build_object('id', gen_random_uuid(),
         'influencer_id', gen_random_uuid(), 'post_key', null, 'pasted_key', null) AS fields
       FROM (SELECT * FROM ${table} WHERE merchant_id = $1 AND status = 'completed' LIMIT 1) AS original,
         generate_series(1, $2 - (SELECT count(*) FROM ${table} WHERE merchant_id = $1))
     ) AS changed, jsonb_populate_record(NULL::${table}, fields) AS copy`,
    [merchantId, count],
  );
  await database.query(`ANALYZE ${table}`);
}

export async function measureExports({ database, merchantId, inNewProcess }) {
  const results = [];
  for (const rows of [10_000, 100_000]) {
    for (const [list, table] of [
      ['orders', '"order"."order"'],
      ['tasks', 'task.task'],
    ]) {
      await fill(database, table, merchantId, rows);
      for (const format of ['csv', 'xlsx']) {
        const download = async (call) => {
          const response = await call(`/exports/${list}?format=${format}`);
          if (!response.ok) throw new Error(await response.text());
          return { 'file MB': +((await buffer(response.body)).length / 2 ** 20).toFixed(1) };
        };
        // Left to itself, V8 collects late. Under a small heap, only what is really held can add up.
        const capped = await inNewProcess(download, ['--max-old-space-size=128']);
        console.log(`Measuring ${rows} ${list} as ${format}…`);
        results.push({
          list,
          format,
          rows,
          ...(await inNewProcess(download)),
          'peak MB, 128 MB heap': capped['peak MB'],
        });
      }
    }
  }
  console.table(results);
}

const storeList = (chain, count) => [
  ['门店名称', '类目', '城市', '地址', '电话', '统一社会信用代码', '经度', '纬度', '坐标系'],
  ...Array.from({ length: count }, (_, at) => [
    ...[`${chain}（${at}号店）`, '美食', '杭州', `示例路${at}号`, 13800100000 + at],
    ...['91350100M000100Y43', 120.1652, 30.2561, 'gcj02'],
  ]),
];

function workbookOf(sheetXml) {
  const archive = new ZipFile();
  const parts = {
    'xl/workbook.xml': '<workbook><sheet r:id="a"/></workbook>',
    'xl/_rels/workbook.xml.rels': '<r><r Id="a" Type="worksheet" Target="sheet.xml"/></r>',
    'xl/sheet.xml': `<sheetData>${sheetXml}</sheetData>`,
  };
  for (const [path, xml] of Object.entries(parts)) archive.addBuffer(Buffer.from(xml), path);
  archive.end();
  return buffer(archive.outputStream);
}

export async function measureImport({ inNewProcess }) {
  const csv = (rows) => rows.map((row) => row.join()).join('\n');
  const list = csv(storeList('巷口面馆', 10_000));
  const header = csv(storeList('', 0));
  const files = {
    'CSV, dry run': [list, true],
    CSV: [list],
    'the same again': [list],
    XLSX: [await writeWorkbook(storeList('街角咖啡', 10_000)).toBuffer()],
    'CSV of 80,000 rows': [csv(storeList('面', 80_000))],
    'CSV of 10 MB of commas': [`${header}\n${','.repeat(10_000_000)}a`],
    'CSV of 10 MB of line ends': [`${header}${'\n'.repeat(10_000_000)}a`],
    'XLSX that unpacks to 400 MB': [await workbookOf(' '.repeat(400e6))],
    'XLSX of 48 MB of empty cells': [await workbookOf('<c/>'.repeat(12e6))],
  };
  const results = {};
  for (const [name, [body, dryRun = false]] of Object.entries(files)) {
    results[name] = await inNewProcess(async (call) => {
      const response = await call(`/stores/import?dryRun=${dryRun}`, { method: 'POST', body });
      const { data, code } = await response.json();
      return {
        outcome: code ?? `${data.accepted.length} accepted, ${data.refused.length} refused`,
      };
    });
  }
  console.table(results);
}
