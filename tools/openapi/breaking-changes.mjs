import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { redocly } from './redocly.mjs';

/** To a reader an event is like an answer, so the events are compared as an API that only answers. */
const asApi = (document) =>
  document.openapi
    ? document
    : {
        openapi: '3.1.0',
        info: { title: document.title, version: '1' },
        paths: Object.fromEntries(
          Object.entries(document.$defs).map(([type, schema]) => [
            `/${type}`,
            { get: { responses: { 200: { description: type, content: { 'application/json': { schema } } } } } },
          ]),
        ),
      };

/** Redocly pairs parameters by likeness, and takes one that has gained a description for another. */
const withoutParametersProse = (key, value) =>
  key === 'parameters' && Array.isArray(value)
    ? value.map((it) => ({ ...it, description: undefined, schema: { ...it.schema, description: undefined } }))
    : value;

function changesBetween(...documents) {
  const folder = mkdtempSync(join(tmpdir(), 'tandian-contract-'));
  try {
    const files = documents.map((document, index) => {
      const file = join(folder, `${index}.json`);
      writeFileSync(file, JSON.stringify(document, withoutParametersProse));
      return file;
    });
    // Clients are told to expect new statuses, kinds and platforms.
    const options = ['--format=json', '--fail-on=none', '--skip-rule=enum-values-added'];
    return JSON.parse(redocly('diff', ...files, ...options)).changes;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Redocly lets the last two pass, since the request is still accepted. But it does something else. */
function faultsOf({ impact, verdicts, kind, typeName, property, path, base }) {
  if (impact === 'major') return verdicts.map(({ message }) => message);
  if (kind === 'removed' && typeName === 'Schema' && path.includes('/requestBody/'))
    return ['The field is no longer read.'];
  if (property === 'default' && base?.value !== undefined) return ['The default changed.'];
  return [];
}

const codesOf = ({ responses }) =>
  Object.entries(responses).flatMap(([status, response]) =>
    (response['x-codes'] ?? []).map((code) => `${status} ${code}`),
  );

/** Error codes and roles are extensions, which Redocly knows nothing of. */
function lostCodesAndRoles(before, after) {
  const shutOut = after['x-roles']
    ? (before['x-roles'] ?? ['any']).filter((role) => !after['x-roles'].includes(role))
    : [];
  return [
    ...codesOf(before)
      .filter((code) => !codesOf(after).includes(code))
      .map((code) => `The error ${code} is gone.`),
    ...shutOut.map((role) => `It no longer lets in ${role} role.`),
  ];
}

/** What would break a client of `released`, a line each. Both are APIs' documents, or the events'. */
export function breakingChanges(released, current) {
  const [before, after] = [asApi(released), asApi(current)];
  const placeOf = ({ path }) => path.replace('#/paths/', '').replaceAll('~1', '/');
  return [
    ...changesBetween(before, after).flatMap((change) =>
      faultsOf(change).map((fault) => `${placeOf(change)}: ${fault}`),
    ),
    ...Object.entries(before.paths).flatMap(([path, methods]) =>
      Object.entries(methods).flatMap(([method, operation]) =>
        lostCodesAndRoles(operation, after.paths[path]?.[method] ?? operation).map(
          (fault) => `${path}/${method}: ${fault}`,
        ),
      ),
    ),
  ];
}
