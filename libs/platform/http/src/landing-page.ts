import { type Language, languages, type Wording } from '@tandian/kernel';
import type { RequestHandler } from 'express';
import { languageOf } from './exchange';
import type { Api } from './route';
import { type Brand, sendPage } from './web-client';

const escaped = (text: string): string =>
  text.replace(/[&<>"']/g, (it) => `&#${it.charCodeAt(0)};`);

const words = {
  name: { en: 'Tandian', zh: '探店' },
  headline: { en: 'Good stores, seen in person.', zh: '好店，值得亲自去一趟。' },
  pitch: {
    en: 'Merchants pay for visits. Influencers come, and publish what they found. The money waits in escrow until the work is done.',
    zh: '商家下单，达人到店，如实发布。款项全程托管，任务完成才结算。',
  },
  open: { en: 'Open', zh: '进入' },
  tryAs: { en: 'Try as the demo ', zh: '一键体验：' },
  reference: { en: 'API reference', zh: '接口文档' },
  terms: { en: 'Terms of service', zh: '用户协议' },
  privacy: { en: 'Privacy policy', zh: '隐私政策' },
  support: { en: 'Support: ', zh: '客服：' },
} satisfies Record<string, Wording>;

const styleOf = ({ primary, soft }: Brand['palette']): string => `
  body { margin: 0; background: #faf6f1; color: #2b2320; font: 16px/1.6 system-ui, sans-serif; }
  body::before { content: ''; display: block; height: 44px; background: repeating-linear-gradient(90deg, ${primary} 0 56px, ${soft} 56px 112px); mask: radial-gradient(circle at 28px 16px, #000 27.5px, #0000 28px) 0 0 / 56px 44px, linear-gradient(#000 16px, #0000 0); }
  header, main, footer { max-width: 64rem; margin: auto; padding: 1.5rem; }
  header { display: flex; justify-content: space-between; }
  header > a { flex: none; margin-left: 1rem; }
  header strong { color: ${primary}; font-size: 1.4rem; }
  header img { height: 2rem; max-width: 8rem; margin-right: 0.5rem; object-fit: contain; vertical-align: middle; }
  footer { display: flex; flex-wrap: wrap; gap: 0.25rem 1.5rem; color: #675a52; font-size: 0.875rem; }
  header, footer { overflow-wrap: anywhere; }
  h1 { margin: 1rem 0 0; font-size: clamp(2rem, 6vw, 3.4rem); line-height: 1.15; text-wrap: balance; }
  p { max-width: 40rem; color: #675a52; }
  a { color: ${primary}; }
  div { display: grid; grid-template-columns: repeat(auto-fit, minmax(16rem, 1fr)); gap: 1.25rem; margin-top: 2.5rem; }
  section { display: flex; flex-direction: column; gap: 0.6rem; padding: 1.5rem; border: 1px solid #ece2d8; border-radius: 1rem; background: #fff; }
  section h2, section p { margin: 0; }
  section p { min-height: 5rem; }
  section a { padding: 0.55rem; border: 1px solid ${primary}; border-radius: 0.6rem; text-align: center; text-decoration: none; }
  section a:first-of-type { background: ${primary}; color: #fff; }
  section a:last-child { margin-top: auto; border: 0; text-decoration: underline; }`;

async function doorTo({ webClient, basePath }: Api, language: Language): Promise<string> {
  const { name, title, pitch, demoRoles } = webClient;
  const home = `/${name}/?lang=${language}`;
  const demos = (await demoRoles()).map(
    (it) =>
      `<a href="${home}&amp;demo=${it.role}">${words.tryAs[language]}${it.title[language]}</a>`,
  );
  return `<section>
    <h2>${title[language]}</h2>
    <p>${pitch[language]}</p>
    ${demos.join('')}
    <a href="${home}">${words.open[language]}</a>
    <a href="${basePath}/docs">${words.reference[language]}</a>
  </section>`;
}

function footerOf({ webClient }: Api, language: Language): string {
  const { termsVersion, privacyVersion, supportContact, filingNumber } = webClient.brand();
  const linkTo = (kind: 'terms' | 'privacy'): string =>
    `<a href="/${webClient.name}/?lang=${language}&amp;legal=${kind}">${words[kind][language]}</a>`;
  return [
    termsVersion && linkTo('terms'),
    privacyVersion && linkTo('privacy'),
    supportContact && `<span>${words.support[language]}${escaped(supportContact)}</span>`,
    filingNumber &&
      `<a href="https://beian.miit.gov.cn/" rel="noreferrer">${escaped(filingNumber)}</a>`,
  ]
    .filter(Boolean)
    .join('');
}

/** Leads to the web client of each API that this process serves. */
export const landingPage =
  (apis: readonly Api[]): RequestHandler =>
  async (request, response) => {
    const [first] = apis;
    const brand = first?.webClient.brand();
    const name = brand?.name && escaped(brand.name);
    const logo =
      first && brand?.logoId
        ? `<img src="${first.basePath}/images/${brand.logoId}?size=thumbnail" alt="" />`
        : '';
    const language = languages.find((it) => it === request.query.lang) ?? languageOf(request);
    const doors = await Promise.all(apis.map((api) => doorTo(api, language)));
    sendPage(
      response,
      (nonce) => `<!doctype html>
<html lang="${language}">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <link rel="icon" href="data:," />
    <title>${name ?? words.name[language]}</title>
    <style nonce="${nonce}">${brand ? styleOf(brand.palette) : ''}</style>
  </head>
  <body>
    <header>
      <strong>${logo}${name ?? '探店 Tandian'}</strong>
      ${language === 'en' ? '<a href="/?lang=zh" lang="zh">中文</a>' : '<a href="/?lang=en" lang="en">English</a>'}
    </header>
    <main>
      <h1>${words.headline[language]}</h1>
      <p>${words.pitch[language]}</p>
      <div>${doors.join('')}</div>
    </main>
    <footer>${first ? footerOf(first, language) : ''}</footer>
  </body>
</html>`,
    );
  };
