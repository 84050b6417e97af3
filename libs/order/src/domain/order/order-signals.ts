import { listedWordsIn, raised, type Signal, type WordList } from '@tandian/kernel';
import type { OrderState } from './order-state';

export const signalsOfOrder = ({ terms: { values } }: OrderState, wordList: WordList): Signal[] =>
  raised(
    listedWordsIn(
      wordList,
      values.title,
      values.brief,
      values.perk,
      values.customerOffer,
      ...values.requiredTags,
    ),
  );
