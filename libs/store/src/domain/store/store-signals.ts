import { listedWordsIn, raised, type Signal, type WordList } from '@tandian/kernel';
import { warningsAbout } from '../location/location-warnings';
import type { StoreState } from './store';

export const signalsOfStore = (
  { premises, pendingChange, presentation }: StoreState,
  wordList: WordList,
): Signal[] => {
  const latest = pendingChange ?? premises;
  return raised(
    listedWordsIn(wordList, latest.name, latest.address, presentation.openingHours),
    ...warningsAbout(latest),
  );
};
