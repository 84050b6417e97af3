import { bonusOf } from '../../domain/field-rep/field-rep';
import type { BonusReportDto } from '../dto/field-rep-dto';
import type { StorePorts } from '../ports';

/** `month` is `YYYY-MM` in the platform's time zone. */
export const getBonusReport =
  ({ fieldReps, people, rules }: Pick<StorePorts, 'fieldReps' | 'people' | 'rules'>) =>
  async ({ month }: { month: string }): Promise<BonusReportDto> => {
    const reps = await fieldReps.findAll();
    const activated = await fieldReps.findStoresActivatedIn(month);
    const describe = await people.describe(reps.map(({ id }) => id));
    return {
      month,
      reps: reps.map((rep) => {
        const { stores, bonus } = bonusOf(rep, activated, rules);
        return {
          id: rep.id,
          nickname: describe(rep.id).nickname,
          stores: stores.map(({ id, name }) => ({ id, name })),
          bonus,
        };
      }),
    };
  };
