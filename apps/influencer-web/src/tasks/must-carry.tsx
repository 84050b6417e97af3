import { Copy, type Dto, t } from '@tandian/ui';
import type { ReactNode } from 'react';
import { stepOf } from './next-step';

type Task = Dto['Task'];

export const mustCarry = ({ requiredTags, customerCode }: Task): [string, ReactNode][] => [
  [t('Tags to use', '必带话题'), requiredTags.join(' ')],
  [t('Code for the audience', '优惠口令'), customerCode],
];

/** The tags and the audience's code, ready to be pasted into the post. */
export function ForThePost({ task }: { task: Task }): ReactNode {
  const { customerCode, customerOffer, requiredTags, visit, content } = task;
  const tags = content ? '' : requiredTags.join(' ');
  if ((!customerCode && !tags) || stepOf(task)[0] === null) return null;
  const offer = t(
    `Whoever says ${customerCode} at the till gets: ${customerOffer}.`,
    `到店结账时报口令 ${customerCode} 可享：${customerOffer}。`,
  );
  return (
    <div className="treat">
      <small>
        {content
          ? t('Your audience’s code', '粉丝的优惠口令')
          : t('Put this into your post', '请在作品中带上')}
      </small>
      {customerCode && (
        <>
          <b>{customerCode.replace(/^\d{3}/, '$& ')}</b>
          <small>
            {offer} {!visit && t('It works from your visit on. ', '你到店后口令生效。')}
            {t('Your reward does not depend on it.', '报酬与使用人数无关。')}
          </small>
        </>
      )}
      {tags && <p>{tags}</p>}
      <div>
        <Copy text={[customerCode && offer, tags].filter(Boolean).join(' ')} />
      </div>
    </div>
  );
}
