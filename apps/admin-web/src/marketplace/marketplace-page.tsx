import { type Dto, Loaded, t } from '@tandian/ui';
import { Page, PageTabs } from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { api } from '../api';
import { Changes } from './changes';
import { LegalDocuments } from './legal-documents';
import { Profile } from './profile';
import { BusinessRules, WordLists } from './rules';
import './marketplace.css';

const tabsOf = (of: Dto['Marketplace']): Record<string, [string, ReactNode]> => ({
  profile: [t('Brand', '品牌'), <Profile of={of} />],
  legal: [t('Terms', '协议'), <LegalDocuments of={of} />],
  rules: [t('Rules', '规则'), <BusinessRules of={of} />],
  words: [t('Words', '敏感词'), <WordLists of={of} />],
  changes: [t('Changes', '记录'), <Changes of={of} />],
});

export function MarketplacePage(): ReactNode {
  return (
    <Page title={t('Marketplace', '平台设置')}>
      <Loaded from={api.useOne('/marketplace')}>
        {(marketplace) => <PageTabs tabs={tabsOf(marketplace)} />}
      </Loaded>
    </Page>
  );
}
