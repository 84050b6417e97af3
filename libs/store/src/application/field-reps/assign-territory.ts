import type { FieldRep } from '../../domain/field-rep/field-rep';
import type { FieldRepDto } from '../dto/field-rep-dto';
import type { StorePorts } from '../ports';

export const assignTerritory =
  ({ fieldReps, people }: Pick<StorePorts, 'fieldReps' | 'people'>) =>
  async (rep: FieldRep): Promise<FieldRepDto> => {
    await people.assertStaff(rep.id);
    await fieldReps.save(rep);
    return { ...rep, nickname: (await people.describe([rep.id]))(rep.id).nickname };
  };
