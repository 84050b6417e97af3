import { refusedWith } from '@tandian/kernel/testing';
import { someTerms } from '../../testing/orders';

describe('required tags', () => {
  it('are written one way however they were typed, and each once', () => {
    const requiredTags = ['探店', '＃探店', '#探店#', ' @巷口面馆 ', '#noodles'];
    expect(someTerms({ requiredTags }).values.requiredTags).toEqual([
      '#探店',
      '@巷口面馆',
      '#noodles',
    ]);
  });

  it.each([[['two words']], [['#']], [['#a#b']], [['长'.repeat(31)]], [[...'abcdefghijk']]])(
    'refuse %j',
    (requiredTags) => expect(refusedWith(() => someTerms({ requiredTags }))).toBe('invalid_terms'),
  );
});
