import type { Records } from './records';
import { press, type Screen, seenBy, submit, type } from './screen';

/** What merchants and influencers have in common. */
export const customerScreens = (
  { demo, newcomer, yetToAgree, tasks }: Records,
  client: 'merchant' | 'influencer',
): Screen[] => [
  ...seenBy(undefined, {
    'sign-in': '/tasks',
    'sign-in-empty': ['/tasks', submit],
    'sign-in-password': ['/tasks', press('By password', '密码登录')],
    'sign-up': ['/tasks', press('Sign up', '邮箱注册')],
  }),
  ...seenBy(yetToAgree[client], { consent: '/tasks' }),
  ...seenBy(newcomer[client], { newcomer: '/' }),
  ...seenBy(demo[client], { tasks: '/tasks', wallet: '/wallet', inbox: '/inbox', me: '/me' }),
  ...seenBy(client === 'merchant' ? demo.merchant : tasks.completed.influencer, {
    'withdrawal-to-confirm': [
      '/wallet',
      press('Withdraw', '提现'),
      type('Amount', '金额', '60'),
      type('Account holder', '收款人姓名', '李雷'),
      type('Account number', '收款账号', '6222021234567890128'),
      press('Next', '下一步'),
    ],
  }),
  ...Object.entries(tasks)
    // These differ only for the influencer, and a suspended merchant cannot sign in.
    .filter(([state]) => client === 'influencer' || !/^to[A-Z]/.test(state))
    .map(([state, scene]) => ({
      name: `task-${state}`,
      as: scene[client],
      path: `/tasks/${scene.task.id}`,
    })),
];
