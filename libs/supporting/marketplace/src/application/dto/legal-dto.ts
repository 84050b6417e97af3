import { values } from '@tandian/contracts';
import { z } from 'zod';
import { type Consent, isConsentDue } from '../../domain/consent';
import { documentKinds, type LatestDocument, versionInForce } from '../../domain/legal-document';

export const legalDocumentDto = z
  .object({
    kind: z.enum(documentKinds),
    version: z.int(),
    text: z.string().describe('Plain text. Never show it as markup.'),
    publishedAt: values.instant,
  })
  .meta({ id: 'LegalDocument' });
export type LegalDocumentDto = z.output<typeof legalDocumentDto>;

export const consentDto = z
  .object({
    termsVersion: z.int().nullable().describe('The version in force. Null if there are no terms.'),
    due: z.boolean().describe('Whether to ask for consent. The API refuses nothing without it.'),
  })
  .meta({ id: 'Consent' });
export type ConsentDto = z.output<typeof consentDto>;

export const toConsentDto = (terms: LatestDocument, given: readonly Consent[]): ConsentDto => ({
  termsVersion: versionInForce(terms),
  due: isConsentDue(terms, given),
});
