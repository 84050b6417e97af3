import type { Wording } from './language';
import { refusal } from './refusal';

/** The range of a whole number, or of the length of a text. A route's schema repeats it for the API documents. */
export interface Limits {
  readonly min: number;
  readonly max: number;
}

/** Says how the value breaks the limits, if it does. */
function breachOf(value: number | string, { min, max }: Limits): Wording | undefined {
  const size = typeof value === 'string' ? [...value].length : value;
  if (Number.isInteger(size) && size >= min && size <= max) return undefined;
  return typeof value === 'string'
    ? { en: `Use ${min} to ${max} characters.`, zh: `须为 ${min} 至 ${max} 个字符。` }
    : {
        en: `It must be a whole number from ${min} to ${max}.`,
        zh: `须为 ${min} 至 ${max} 的整数。`,
      };
}

const OutOfLimits = refusal('invalid_input', 'invalid', (field: string, why: Wording) => ({
  ...why,
  field,
}));

/** Refuses the first field that breaks its limits. One that is null has none. */
export function assertWithin<Field extends string>(
  limits: Readonly<Record<Field, Limits>>,
  values: Readonly<Record<NoInfer<Field>, number | string | null>>,
): void {
  for (const field of Object.keys(limits) as Field[]) {
    const value = values[field];
    const why = value !== null && breachOf(value, limits[field]);
    if (why) throw OutOfLimits(field, why);
  }
}
