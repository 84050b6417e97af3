import { type Language, Money, Refusal } from '@tandian/kernel';
import type { WithdrawalId } from '../../domain/withdrawal/withdrawal-state';
import type { WithdrawalDto } from '../dto/withdrawal-dto';
import type {
  Tally,
  WithdrawalOutcome,
  WithdrawalOutcomesDto,
} from '../dto/withdrawal-outcomes-dto';
import type { WalletPorts } from '../ports';

/** Acts on each in a transaction of its own, so that one that is refused fails no other. */
export async function actOnEach(
  { withdrawals, rules }: Pick<WalletPorts, 'withdrawals' | 'rules'>,
  ids: readonly WithdrawalId[],
  language: Language,
  act: (id: WithdrawalId) => Promise<WithdrawalDto>,
): Promise<WithdrawalOutcomesDto> {
  const lines: WithdrawalOutcome[] = [];
  for (const id of new Set(ids)) {
    let amount: Money | null = null;
    try {
      ({ amount } = (await withdrawals.get(id)).state);
      const outcome = (await act(id)).awaitsSecondPerson ? 'awaits_second_person' : 'done';
      lines.push({ id, outcome, amount, code: null, detail: null });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const detail = error.explanation[language];
      lines.push({ id, outcome: 'refused', amount, code: error.code, detail });
    }
  }

  const nothing = Money.of(0, rules.minimumWithdrawal.currency);
  function tally(outcome: WithdrawalOutcome['outcome']): Tally {
    const amounts = lines.filter((it) => it.outcome === outcome).map((it) => it.amount ?? nothing);
    return { count: amounts.length, total: amounts.reduce((sum, it) => sum.plus(it), nothing) };
  }
  return {
    done: tally('done'),
    awaitingSecondPerson: tally('awaits_second_person'),
    refused: tally('refused'),
    lines,
  };
}
