// Gives each parser awkward text at two lengths. Linear time grows about tenfold, quadratic a hundredfold.
import { z } from 'zod';

const PATTERNS = [
  ...['1', '1,', '1.', ' ', '-', 'a', 'a.', 'a@', '"', '"a",', ',', '\n', '(', '转', '%', '/'],
  ...['http://', 'a.b ', 'douyin.com/', 'youtube.com/@店', 'https://youtu.be/abcdefghijk '],
];

async function millisecondsOf(parse, text, Refusal) {
  let best = Infinity;
  for (let round = 0; round < 5; round += 1) {
    // Processor time, which other work on the machine does not add to.
    const start = process.cpuUsage();
    try {
      await parse(text);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
    const { user, system } = process.cpuUsage(start);
    best = Math.min(best, (user + system) / 1000);
  }
  return best;
}

export async function measureParsers(tandian) {
  const columns = { name: { title: { en: 'Name', zh: '名称' }, schema: z.string() } };
  const parsers = {
    link: (text) => tandian.ContentLink.find(text),
    'link path': (text) => tandian.ContentLink.find(`https://www.instagram.com/${text}!a`),
    phone: (text) => tandian.PhoneNumber.parse(text, 'CN'),
    amount: (text) => tandian.Money.parse(text, 'CNY'),
    degrees: (text) => tandian.parseDegrees(text, 'lat'),
    followers: tandian.parseFollowerCount,
    'e-mail': (text) => tandian.Email.parse(text),
    licence: (text) => tandian.LicenceNumber.parse(text, 'CN'),
    'delimited text': (text) =>
      tandian.readRecords(Buffer.from(`Name,x\n${text}`), columns, (it) => it),
  };
  const table = {};
  for (const [name, parse] of Object.entries(parsers)) {
    const slowest = async (length) => {
      const times = [];
      for (const pattern of PATTERNS)
        times.push(await millisecondsOf(parse, ''.padEnd(length, pattern), tandian.Refusal));
      return Math.max(...times);
    };
    const [short, long] = [await slowest(10_000), await slowest(100_000)];
    table[name] = {
      'slowest of 10,000 characters, ms': +short.toFixed(2),
      'of 100,000, ms': +long.toFixed(2),
      growth: +(long / short).toFixed(1),
    };
  }
  console.table(table);
}
