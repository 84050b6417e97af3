import iconv from 'iconv-lite';
import { ZipFile } from 'yazl';

const HEADER =
  '支付宝交易号,商户订单号,业务类型,商品名称,创建时间,完成时间,门店编号,门店名称,操作员,终端号,对方账户,订单金额（元）,商家实收（元）,支付宝红包（元）,集分宝（元）,支付宝优惠（元）,商家优惠（元）,券核销金额（元）,券名称,商家红包消费金额（元）,卡消费金额（元）,退款批次号/请求号,服务费（元）,分润（元）,备注';

const rule = (title) => `#${'-'.repeat(41)}${title}${'-'.repeat(36)}`;

/** The file of details of Alipay's trade bill. `amount` and `fee` are in yuan, as the bill writes them. */
export function billText(date, trades) {
  const rows = trades.map(
    ({ trade, order, type = '交易', amount, fee = '0.00', request = '', ...more }) => {
      const { subject = '探店余额充值', time = `${date} 12:00:00`, remark = '' } = more;
      return `${trade}\t,${order}\t,${type}\t,${subject},${time},${time},\t,\t,\t,\t,**明(138****0000)\t,${amount},${amount},0.00,0.00,0.00,0.00,0.00,\t,0.00,0.00,${request}\t,${fee},0.00,${remark}`;
    },
  );
  const refunds = trades.filter(({ type }) => type === '退款').length;
  const [year, month, day] = date.split('-');
  return [
    '#支付宝业务明细查询',
    '#账号：[20880000000000010156]',
    `#起始日期：[${year}年${month}月${day}日 00:00:00]`,
    rule('业务明细列表'),
    HEADER,
    ...rows,
    rule('业务明细列表结束'),
    `#交易合计：${trades.length - refunds}笔`,
    `#退款合计：${refunds}笔`,
    '',
  ].join('\r\n');
}

/** An archive of these texts or bytes. yazl writes names only in UTF-8, so each is put in afterwards. */
export async function gbkZip(files, options) {
  const archive = new ZipFile();
  const names = Object.entries(files).map(([name, content], index) => {
    const bytes = iconv.encode(name, 'gbk');
    const placeholder = String(index).padEnd(bytes.length, '~');
    const data = Buffer.isBuffer(content) ? content : iconv.encode(content, 'gbk');
    archive.addBuffer(data, placeholder, { mtime: new Date(0), ...options });
    return [placeholder, bytes];
  });
  archive.end();
  const zip = Buffer.concat(await archive.outputStream.toArray());
  for (const [placeholder, bytes] of names) {
    for (const at of [zip.indexOf(placeholder), zip.lastIndexOf(placeholder)]) bytes.copy(zip, at);
  }
  return zip;
}

export const billZip = (details, options) =>
  gbkZip(
    {
      '20880000000000010156_业务明细(汇总).csv':
        '#支付宝业务汇总查询\r\n门店编号,门店名称,交易订单总笔数\r\n合计,,0\r\n',
      '20880000000000010156_业务明细.csv': details,
    },
    options,
  );
