import {
  listedWordsIn,
  raised,
  returnedPerson,
  type Signal,
  signal,
  type WordList,
} from '@tandian/kernel';
import type { AccountState } from '../account/account';
import type { ChannelState } from './channel';

export const signalsOfChannel = (
  { isChallenge, linkCheck }: ChannelState,
  { formerIds, profile }: Pick<AccountState, 'formerIds' | 'profile'>,
  wordList: WordList,
): Signal[] =>
  raised(
    isChallenge &&
      signal(
        'challenges_holder',
        'Another account has this profile, and loses it if you confirm the code.',
        '该主页已属于其他账号。确认归属码后，对方将失去该主页。',
      ),
    linkCheck?.flag === 'unresolved' &&
      signal(
        'unresolved_link',
        'Where this short link leads is not known.',
        '该短链接的去向尚未查明。',
      ),
    listedWordsIn(wordList, profile.nickname),
    returnedPerson(formerIds),
  );
