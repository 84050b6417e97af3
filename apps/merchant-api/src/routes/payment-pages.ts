import type { Download } from '@tandian/http';
import type { Language, Wording } from '@tandian/kernel';
import type { CheckoutProblem, topUpDto } from '@tandian/wallet';
import type { z } from 'zod';

// Nothing that a user typed is shown on these pages, so nothing needs escaping.

type Payment = Pick<z.output<typeof topUpDto>, 'status' | 'amount'>;

const words = {
  sandbox: { en: 'Sandbox payment', zh: '沙箱支付' },
  playMoney: { en: 'No real money moves here.', zh: '这里不会产生真实扣款。' },
  pay: { en: 'Pay', zh: '确认支付' },
  back: { en: 'Back to the wallet', zh: '返回钱包' },
  paid: { en: 'Paid. The money is in your balance.', zh: '支付成功，款项已计入余额。' },
  next: {
    en: 'If this was for an order, that order is now paid from the balance. You can close this page.',
    zh: '如果是为订单充值，订单将自动用余额支付。现在可以关闭本页。',
  },
  pending: { en: 'Waiting for the payment…', zh: '正在等待支付结果…' },
  expired: { en: 'This top-up has expired.', zh: '该笔充值已过期。' },
  notCharged: { en: 'The payment could not be started', zh: '未能发起支付' },
} satisfies Record<string, Wording>;

const advice: Record<CheckoutProblem, Wording> = {
  amount: {
    en: 'The payment provider does not take an amount as small, or as large, as this. Start a top-up of another amount.',
    zh: '该金额低于或超出了支付渠道的限额。请换一个金额重新充值。',
  },
  outdated: {
    en: 'This payment link can no longer be used. Start a new top-up.',
    zh: '该支付链接已失效，请重新发起充值。',
  },
  refused: {
    en: 'The payment provider turned it down, and our finance team has been told. Pay another way, or try again later.',
    zh: '支付渠道拒绝了这笔支付，已通知平台财务。请换一种方式支付，或稍后再试。',
  },
  unavailable: {
    en: 'The payment provider cannot be reached. Try again in a few minutes.',
    zh: '暂时无法连接支付渠道，请过几分钟再试。',
  },
};

const page = (
  language: Language,
  title: string,
  { amount }: Payment,
  body: string,
  head = '',
): Download => ({
  contentType: 'text/html; charset=utf-8',
  content: `<!doctype html>
<html lang="${language}">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <link rel="icon" href="data:," />
    <title>${title}</title>${head}
    <style>
      body { margin: 0; min-height: 100vh; display: grid; place-items: center; background: #faf6f1; color: #2b2320; font: 16px/1.5 system-ui, sans-serif; }
      main { width: min(20rem, 80vw); padding: 2rem; border-radius: 1rem; background: #fff; text-align: center; box-shadow: 0 2px 16px #0001; }
      h1 { margin: 0; font-size: 1.1rem; }
      strong { display: block; margin: 1rem; font-size: 2rem; }
      button { width: 100%; padding: 0.75rem; border: 0; border-radius: 0.5rem; background: #1f5aa6; color: #fff; font: inherit; cursor: pointer; }
      a { color: #1f5aa6; }
    </style>
  </head>
  <body>
    <main>
      <h1>${title}</h1>
      <strong>${amount.format()}</strong>
      ${body}
      <p><a href="/merchant/wallet">${words.back[language]}</a></p>
    </main>
  </body>
</html>`,
});

export const receiptPage = (
  payment: Payment,
  language: Language,
  problem?: CheckoutProblem,
): Download =>
  problem && payment.status === 'pending'
    ? page(language, words.notCharged[language], payment, `<p>${advice[problem][language]}</p>`)
    : page(
        language,
        words[payment.status][language],
        payment,
        payment.status === 'paid' ? `<p>${words.next[language]}</p>` : '',
        payment.status === 'pending' ? '<meta http-equiv="refresh" content="3" />' : '',
      );

export const sandboxPage = (payment: Payment, language: Language): Download =>
  payment.status === 'pending'
    ? page(
        language,
        words.sandbox[language],
        payment,
        `<p>${words.playMoney[language]}</p><form method="post"><button>${words.pay[language]}</button></form>`,
      )
    : receiptPage(payment, language);
