import { plainText } from './typed-text';

/** What people read out to each other in place of an id. It is random, and two records may share one. */
export const recordNumber = (id: string): string => id.slice(-8).toUpperCase();

const TYPED_NUMBER = /^(?:#|no\.?|编号)?:?(?:[0-9a-f]{24})?([0-9a-f]{8})$/i;

/** The record number in what was typed, which may also be a whole id. */
export function parseRecordNumber(typed: string): string | undefined {
  return TYPED_NUMBER.exec(plainText(typed).replace(/[\s-]/g, ''))?.[1]?.toUpperCase();
}
