import { imagePurposes } from '@tandian/kernel';
import { aMemberOfStaff, aMerchant } from '@tandian/kernel/testing';
import { isVisibleTo, outlivesItsOwner } from './image-access';

const owner = aMerchant();
const image = (purpose) => ({ purpose, ownerId: owner.accountId });
const seenBy = (purpose) =>
  [undefined, aMerchant(), owner, aMemberOfStaff()].map((by) => isVisibleTo(by, image(purpose)));

describe('an image', () => {
  it.each(['avatar', 'store_photo', 'logo'])('is public as a %s', (purpose) => {
    expect(seenBy(purpose)).toEqual([true, true, true, true]);
  });

  it.each(['licence', 'evidence'])('is only for its owner and staff as %s', (purpose) => {
    expect(seenBy(purpose)).toEqual([false, false, true, true]);
  });

  it("is erased with its owner unless it is a store's photo or a logo", () => {
    expect(imagePurposes.filter((purpose) => outlivesItsOwner(image(purpose)))).toEqual([
      'store_photo',
      'logo',
    ]);
  });
});
