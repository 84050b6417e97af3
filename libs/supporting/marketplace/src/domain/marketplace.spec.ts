import { aMemberOfStaff, refusalBy } from '@tandian/kernel/testing';
import { aRuleBook } from '../testing/rules';
import { Marketplace } from './marketplace';

const now = new Date('2026-06-01T00:00:00Z');
const book = aRuleBook();
const admin = aMemberOfStaff();
const seeing = (revision) => ({ by: admin, revision });
const changesOf = (marketplace) =>
  marketplace.takeEvents().map(({ setting, before, after }) => [setting, before, after]);

let marketplace;
beforeEach(() => (marketplace = Marketplace.blank()));

describe('the profile', () => {
  it('records who changed each field, when, and from what to what', () => {
    marketplace.editProfile(seeing(0), { name: '湖畔', colour: '#0F766E', logoId: null }, now);
    expect(marketplace.events[0]).toMatchObject({ adminId: admin.accountId, changedAt: now });
    expect(changesOf(marketplace)).toEqual([
      ['name', null, '湖畔'],
      ['colour', null, '#0f766e'],
    ]);
  });

  it.each([
    [{ name: '长'.repeat(31) }, 'invalid_input'],
    [{ name: '湖畔', colour: '#ff0000' }, 'colour_like_danger'],
  ])('refuses all of %j', (changes, code) => {
    expect(refusalBy(marketplace, (it) => it.editProfile(seeing(0), changes, now))).toBe(code);
  });
});

describe('two admins who saw the same revision', () => {
  beforeEach(() => marketplace.editProfile(seeing(0), { name: '湖畔' }, now));

  it('can change different settings', () => {
    marketplace.editProfile(seeing(0), { supportContact: '400' }, now);
    marketplace.setRule(seeing(0), 'minCredit', 70, book, now);
    expect(marketplace.state).toMatchObject({
      revision: 3,
      profile: { name: '湖畔', supportContact: '400' },
      rules: { minCredit: 70 },
    });
  });

  it("cannot overwrite each other's change without having seen it", () => {
    const rename = (revision) => (it) => it.editProfile(seeing(revision), { name: '山间' }, now);
    expect(refusalBy(marketplace, rename(0))).toBe('changed_meanwhile');
    expect(refusalBy(marketplace, rename(1))).toBeUndefined();
  });

  it('can both ask for the same, which changes it once', () => {
    marketplace.editProfile(seeing(0), { name: '湖畔' }, now);
    expect([marketplace.state.revision, marketplace.events.length]).toEqual([1, 1]);
  });
});

describe('a legal document', () => {
  it('gets a new version for each new text, and never uses a number twice', () => {
    for (const text of ['甲', '甲', '乙', null, '乙'])
      marketplace.publish(seeing(marketplace.state.revision), 'terms', text, now);
    expect(changesOf(marketplace)).toEqual([
      ['terms', null, 1],
      ['terms', 1, 2],
      ['terms', 2, null],
      ['terms', null, 3],
    ]);
  });

  it('cannot be empty', () => {
    expect(refusalBy(marketplace, (it) => it.publish(seeing(0), 'privacy', '', now))).toBe(
      'invalid_input',
    );
  });
});

describe('a rule', () => {
  it('is recorded with its values, also where one of them is the default', () => {
    marketplace.setRule(seeing(0), 'minCredit', 70, book, now);
    marketplace.setRule(seeing(1), 'minCredit', null, book, now);
    marketplace.setRule(seeing(2), 'minCredit', null, book, now);
    expect(changesOf(marketplace)).toEqual([
      ['minCredit', 60, 70],
      ['minCredit', 70, 60],
    ]);
    expect(marketplace.state.rules).toEqual({});
  });

  it('stays as it was when the rule book refuses', () => {
    expect(refusalBy(marketplace, (it) => it.setRule(seeing(0), 'minCredit', 101, book, now))).toBe(
      'invalid_rule',
    );
  });
});
