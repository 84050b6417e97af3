import {
  type AccountId,
  Aggregate,
  assertWithin,
  type Id,
  refusal,
  type Viewer,
} from '@tandian/kernel';
import {
  type DocumentKind,
  documentLimits,
  type LatestDocument,
  versionInForce,
} from './legal-document';
import { blankProfile, type Profile, withChanges } from './profile';
import type { RuleValue, RuleValues } from './rule';
import type { RuleBook } from './rule-book';

/** A deployment is one marketplace. */
export const MARKETPLACE_ID = '00000000-0000-7000-8000-000000000001' as Id<'marketplace'>;

export interface MarketplaceState {
  readonly id: Id<'marketplace'>;
  /** Rises with every change. */
  readonly revision: number;
  readonly profile: Profile;
  readonly documents: Readonly<Record<DocumentKind, LatestDocument>>;
  /** Only those that an admin has chosen. */
  readonly rules: RuleValues;
  /** The revision in which each setting was last changed. */
  readonly changedIn: Readonly<Record<string, number>>;
}

/** A document's value is its version. */
type SettingValue = RuleValue | string | null;

interface Difference {
  /** A field of the profile, a kind of document, or the name of a rule. */
  readonly setting: string;
  readonly before: SettingValue;
  readonly after: SettingValue;
}

export interface Changed extends Difference {
  readonly type: 'Changed';
  readonly revision: number;
  readonly adminId: AccountId;
  readonly changedAt: Date;
}

/** Who makes a change, and the revision that they were looking at. */
export interface Editor {
  readonly by: Viewer;
  readonly revision: number;
}

export const ChangedMeanwhile = refusal('changed_meanwhile', 'conflict', () => ({
  en: 'Someone has changed this since you opened it. Open it again to see their change.',
  zh: '在你编辑期间，这项设置已被他人修改。请重新打开，查看最新内容后再改。',
}));

const isSame = (one: unknown, other: unknown): boolean =>
  JSON.stringify(one) === JSON.stringify(other);

/** All that the operator decides in the console. */
export class Marketplace extends Aggregate<MarketplaceState, Changed> {
  static blank(): Marketplace {
    const none = { version: 0, text: null };
    return new Marketplace({
      id: MARKETPLACE_ID,
      revision: 0,
      profile: blankProfile,
      documents: { terms: none, privacy: none },
      rules: {},
      changedIn: {},
    });
  }

  static restore(state: MarketplaceState): Marketplace {
    return new Marketplace(state);
  }

  editProfile(editor: Editor, changes: Partial<Profile>, now: Date): void {
    const before = this.state.profile;
    const profile = withChanges(before, changes);
    const differences = (Object.keys(blankProfile) as (keyof Profile)[])
      .filter((setting) => profile[setting] !== before[setting])
      .map((setting) => ({ setting, before: before[setting], after: profile[setting] }));
    if (differences.length > 0) this.revise(editor, { profile }, differences, now);
  }

  /** A new text is a new version, and null withdraws the document. */
  publish(editor: Editor, kind: DocumentKind, text: string | null, now: Date): void {
    assertWithin(documentLimits, { text });
    const { documents } = this.state;
    const latest = documents[kind];
    if (text === latest.text) return;
    const next = { version: text === null ? latest.version : latest.version + 1, text };
    this.revise(
      editor,
      { documents: { ...documents, [kind]: next } },
      [{ setting: kind, before: versionInForce(latest), after: versionInForce(next) }],
      now,
    );
  }

  /** Null gives the rule its default again. */
  setRule(editor: Editor, name: string, value: RuleValue | null, book: RuleBook, now: Date): void {
    const rule = book.get(name);
    const rules = book.choose(this.state.rules, rule, value);
    const [chosen, otherwise] = [this.state.rules[name] ?? null, rule.pinned ?? rule.default];
    if (isSame(value, chosen)) return;
    const difference = { setting: name, before: chosen ?? otherwise, after: value ?? otherwise };
    this.revise(editor, { rules }, [difference], now);
  }

  /** Two admins may work at once, but neither overwrites a change that they have not seen. */
  private revise(
    editor: Editor,
    changes: Partial<MarketplaceState>,
    differences: readonly Difference[],
    now: Date,
  ): void {
    const changedIn = { ...this.state.changedIn };
    if (differences.some(({ setting }) => (changedIn[setting] ?? 0) > editor.revision))
      throw ChangedMeanwhile();
    const revision = this.state.revision + 1;
    for (const { setting } of differences) changedIn[setting] = revision;
    this.change({ ...changes, revision, changedIn });
    const adminId = editor.by.accountId;
    for (const difference of differences)
      this.record({ type: 'Changed', ...difference, revision, adminId, changedAt: now });
  }
}

export interface MarketplaceRepository {
  /** A blank one, until something has been set. */
  load(): Promise<Marketplace>;
  /** Costs next to nothing unless there is a later revision. */
  loadIfLaterThan(revision: number): Promise<Marketplace | undefined>;
  /** Locks and loads it, lets `decide` change it, and saves it with the record of its changes. */
  revise(decide: (marketplace: Marketplace) => void): Promise<Marketplace>;
}
