import { parseRecordNumber, recordNumber } from './record-number';

const id = '01a29149-49c6-7089-9b32-dd8064cc4486';

describe('a record number', () => {
  it('is the end of the id, in upper case', () => expect(recordNumber(id)).toBe('64CC4486'));

  it.each([
    '64CC4486',
    '64cc4486',
    ' #64CC 4486 ',
    '６４ＣＣ－４４８６',
    '编号：64CC4486',
    'No. 64CC4486',
    id,
  ])('is read from %j', (typed) => expect(parseRecordNumber(typed)).toBe('64CC4486'));

  it.each(['', '64CC448', '64CC448G', '13800138000', '巷口面馆'])('is not read from %j', (typed) =>
    expect(parseRecordNumber(typed)).toBeUndefined(),
  );
});
