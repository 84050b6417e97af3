import {
  Button,
  type Dto,
  Facts,
  messageOf,
  Notice,
  Picture,
  rewardOf,
  t,
  Terms,
  tierFacts,
  useKit,
} from '@tandian/ui';
import { type ReactNode, useState } from 'react';
import { parseTerms, type TypedTerms } from './typed-terms';

interface Props {
  readonly typed: TypedTerms;
  readonly store: Dto['Store'] | undefined;
}

function Offer({ typed, store }: Props): ReactNode {
  let terms: ReturnType<typeof parseTerms>;
  try {
    terms = parseTerms({ ...typed, reward: typed.reward || '0' });
  } catch (error) {
    return <Notice>{messageOf(error)}</Notice>;
  }
  const shown = {
    ...terms,
    requiredTags: [...new Set(terms.requiredTags.map((tag) => tag.replace(/^(?![#＃@＠])/, '#')))],
  };
  return (
    <div className="stack">
      <Picture
        id={store?.photoIds[0]}
        size="full"
        alt={store?.name ?? ''}
        className="offer-photo"
      />
      <div className="spread">
        <div>
          <h2>{shown.title || t('No title yet', '还没有标题')}</h2>
          <small>{store?.name}</small>
        </div>
        <b className="price">{rewardOf(shown)}</b>
      </div>
      <Terms of={shown} />
      <Facts of={tierFacts(shown)} />
    </div>
  );
}

export function Preview(props: Props): ReactNode {
  const { Dialog } = useKit();
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {t('Preview', '预览')}
      </Button>
      {isOpen && (
        <Dialog
          title={t('What influencers will read', '达人将看到的内容')}
          onClose={() => setOpen(false)}
        >
          <Offer {...props} />
        </Dialog>
      )}
    </>
  );
}
