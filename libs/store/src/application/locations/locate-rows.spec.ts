import { details, owner } from '../../testing/stores';
import { AddressSearchFailed } from '../gateways/geocoder';
import { locateRows } from './locate-rows';

const unlocated = { ...details, location: null };
const rows = [unlocated, unlocated, unlocated, details].map((value, row) => ({ row, value }));

/** Each search takes 15 seconds. */
async function outcomeWith(answer) {
  let searches = 0;
  const ports = {
    clock: { now: () => new Date(searches * 15_000) },
    geocoder: {
      async find() {
        searches += 1;
        return answer();
      },
    },
  };
  const outcome = await locateRows(ports, rows, owner.accountId);
  return {
    searches,
    located: outcome.located.map(({ row }) => row),
    refused: outcome.unlocated.map(({ refusal }) => refusal.code),
  };
}

describe("the search for a list's addresses", () => {
  it('stops when its time is over, and keeps the rows that have coordinates', async () => {
    expect(await outcomeWith(() => [{ location: details.location, isExact: true }])).toEqual({
      searches: 2,
      located: [0, 1, 3],
      refused: ['address_not_searched'],
    });
  });

  it('does not ask again once the service has failed', async () => {
    expect(await outcomeWith(() => Promise.reject(AddressSearchFailed()))).toEqual({
      searches: 1,
      located: [3],
      refused: Array(3).fill('address_search_failed'),
    });
  });
});
