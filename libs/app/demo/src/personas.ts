import type { Platform } from '@tandian/host';
import type { Party, Role } from '@tandian/kernel';

export interface Persona {
  readonly party: Party;
  readonly role: Role;
  readonly nickname: string;
  readonly email: string;
  readonly phone?: string;
}

/** No secret: the demo exists only in a sandbox, whose money is not real. */
export const DEMO_PASSWORD = 'tandian-demo';

/** The demo's people that a visitor is meant to sign in as. */
export const personas = [
  {
    party: 'merchant',
    role: 'merchant',
    nickname: '示例掌柜',
    email: 'merchant@demo.example',
    phone: '+8619900000001',
  },
  {
    party: 'influencer',
    role: 'influencer',
    nickname: '示例食客',
    email: 'influencer@demo.example',
    phone: '+8619900000002',
  },
  { party: 'staff', role: 'admin', nickname: '示例管理员', email: 'admin@demo.example' },
  { party: 'staff', role: 'reviewer', nickname: '示例审核员', email: 'reviewer@demo.example' },
  { party: 'staff', role: 'finance', nickname: '示例财务', email: 'finance@demo.example' },
  {
    party: 'merchant',
    role: 'merchant',
    nickname: '示例连锁',
    email: 'chain@demo.example',
    phone: '+8619900000020',
  },
  {
    party: 'merchant',
    role: 'merchant',
    nickname: '连锁运营',
    email: 'manager@demo.example',
    phone: '+8619900000021',
  },
  {
    party: 'merchant',
    role: 'merchant',
    nickname: '连锁会计',
    email: 'accountant@demo.example',
    phone: '+8619900000022',
  },
] as const satisfies readonly Persona[];

export const hasDemo = async ({ database }: Platform): Promise<boolean> =>
  (await database.client.deployment.count({ where: { hasDemo: true } })) > 0;
