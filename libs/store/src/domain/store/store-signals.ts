import { listedWordsIn, raised, type Signal, type WordList } from '@tandian/kernel';
import type { StoreState } from './store';

export const signalsOfStore = (
  { premises, pendingChange, presentation }: StoreState,
  wordList: WordList,
): Signal[] => {
  const { name, address } = pendingChange ?? premises;
  return raised(listedWordsIn(wordList, name, address, presentation.openingHours));
};
