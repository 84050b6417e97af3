import { found, type Refusal, refusal, type Wording } from '@tandian/kernel';
import { misfitOf, type Rule, type RuleValue, type RuleValues, weakensSafeguard } from './rule';

export const RulePinned = refusal('rule_pinned', 'conflict', () => ({
  en: "The server's settings fix this rule, so it cannot be set in the console.",
  zh: '该规则已由服务器配置固定，不能在后台设置。',
}));

export const SafeguardRequired = refusal('safeguard_required', 'conflict', () => ({
  en: "The server's settings ask for this safeguard. The console can only make it stricter.",
  zh: '服务器配置要求启用这项安全措施，后台只能收紧，不能放宽。',
  field: 'value',
}));

export const InvalidRule = refusal('invalid_rule', 'invalid', (why: Wording) => ({
  en: why.en,
  zh: why.zh,
  field: 'value',
}));

const unknownRule: Wording = { en: 'There is no such rule.', zh: '规则不存在。' };

/** Says what is wrong with a whole set of values, such as two that contradict each other. */
export type ConsistencyPolicy = (values: RuleValues) => Wording | undefined;

export interface RulesInForce {
  /** Of every rule. */
  readonly values: RuleValues;
  /** The admins' choices that do not count, each with the reason. */
  readonly setAside: ReadonlyMap<string, Refusal>;
}

/** The rules that this deployment has, and how far it leaves them to its admins. */
export class RuleBook {
  constructor(
    readonly rules: readonly Rule[],
    private readonly inconsistencyOf: ConsistencyPolicy,
  ) {}

  find(name: string): Rule | undefined {
    return this.rules.find((rule) => rule.name === name);
  }

  get(name: string): Rule {
    return found(this.find(name), { en: 'rule', zh: '规则' });
  }

  /**
   * Choices may date from another release or from other settings. One that cannot hold now is set
   * aside, so that the marketplace still starts and an admin can put it right.
   */
  apply(chosen: RuleValues): RulesInForce {
    const values = Object.fromEntries(this.rules.map((it) => [it.name, it.pinned ?? it.default]));
    const setAside = new Map<string, Refusal>();
    let waiting = Object.entries(chosen).sort(([one], [other]) => (one < other ? -1 : 1));
    // One choice can make room for another, as a higher maximum does for a higher minimum.
    for (let before = Infinity; waiting.length < before;) {
      before = waiting.length;
      setAside.clear();
      for (const [name, value] of waiting) {
        const objection = this.#objectionTo(name, value, values);
        if (objection) setAside.set(name, objection);
        else values[name] = value;
      }
      waiting = waiting.filter(([name]) => setAside.has(name));
    }
    return { values, setAside };
  }

  /** The choices after one more, where null takes a choice back. It must count, and unseat no other. */
  choose(chosen: RuleValues, { name }: Rule, value: RuleValue | null): RuleValues {
    const others = Object.fromEntries(Object.entries(chosen).filter(([other]) => other !== name));
    const next = value === null ? others : { ...others, [name]: value };
    const before = this.apply(chosen).setAside;
    for (const [other, objection] of this.apply(next).setAside)
      if (other === name || !before.has(other)) throw objection;
    return next;
  }

  #objectionTo(name: string, value: RuleValue, values: RuleValues): Refusal | undefined {
    const rule = this.find(name);
    if (!rule) return InvalidRule(unknownRule);
    if (rule.pinned !== null) return RulePinned();
    const why = misfitOf(value, rule) ?? this.inconsistencyOf({ ...values, [name]: value });
    if (why) return InvalidRule(why);
    return weakensSafeguard(value, rule) ? SafeguardRequired() : undefined;
  }
}
