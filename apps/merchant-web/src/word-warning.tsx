import { type Dto, Notice, t, useSettled } from '@tandian/ui';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api } from './api';

const topics: Record<Dto['ListedWord']['topic'], string> = {
  paid_praise: t('You cannot ask or pay for praise.', '不得要求好评，或以返现换取好评。'),
  hidden_ad: t('The content must be labelled as an advertisement.', '内容必须标明“广告”。'),
  medical_claim: t('You cannot claim a medical effect.', '不得宣称疗效。'),
  tobacco: t('Tobacco cannot be advertised.', '不得推广烟草。'),
  off_platform: t('The deal must stay on the platform.', '不得绕过平台私下交易。'),
};

/** Warns of the listed words in what is being typed. It keeps nobody from saving. */
export function WordWarning({ typed }: { typed: string }): ReactNode {
  const text = useSettled(typed.trim());
  const { data: words = [] } = useQuery({
    queryKey: ['listed-words', text],
    queryFn: () => api.post('/listed-words/check', { body: { text } }),
    enabled: text !== '',
    staleTime: 'static',
    placeholderData: keepPreviousData,
  });
  if (text === '' || words.length === 0) return null;
  return (
    <Notice title={t('The review may refuse this', '以下用词可能无法通过审核')}>
      {words.map(({ word, topic }) => `“${word}” ${topics[topic]}`).join('\n')}
    </Notice>
  );
}
