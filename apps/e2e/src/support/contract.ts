import addFormats from 'ajv-formats';
import Ajv from 'ajv/dist/2020';

/** A field that the document does not name is a leak, so the tests take its objects for closed. */
const closed = (_name, schema) =>
  schema?.properties &&
  [schema.type].flat().includes('object') &&
  !('additionalProperties' in schema)
    ? { ...schema, additionalProperties: false }
    : schema;

const compilers = new Map();

/** Compiling takes longer than all the checking, so documents with the same named schemas share it. */
function validatorsFor(components) {
  const key = JSON.stringify(components);
  if (!compilers.has(key)) {
    const ajv = new Ajv({ strict: false, inlineRefs: false, code: { optimize: false } });
    addFormats(ajv).addSchema({ components }, 'api');
    compilers.set(key, { ajv, validators: new Map() });
  }
  const { ajv, validators } = compilers.get(key);
  return (schema) => {
    const text = JSON.stringify(schema).replaceAll('"#/', '"api#/');
    if (!validators.has(text)) validators.set(text, ajv.compile(JSON.parse(text)));
    return validators.get(text);
  };
}

/** Holds every answer that a test gets against the OpenAPI document that the API serves. */
export class Contract {
  #validatorOf;

  static #known = new Map();

  /** Writing and compiling a document is slow, so deployments that are set up alike share one. */
  static async of(baseUrl) {
    const { data } = await (await fetch(`${baseUrl}/platform`)).json();
    const setUp = JSON.stringify([new URL(baseUrl).pathname, { ...data, now: null }]);
    if (!Contract.#known.has(setUp)) {
      const text = await (await fetch(`${baseUrl}/openapi.json`)).text();
      Contract.#known.set(setUp, new Contract(JSON.parse(text, closed)));
    }
    return Contract.#known.get(setUp);
  }

  constructor(document) {
    this.document = document;
    this.#validatorOf = validatorsFor(document.components);
    this.operations = Object.entries(document.paths).flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, operation]) => ({
        method,
        path,
        pattern: new RegExp(`^${path.replace(/\{\w+\}/g, '[^/]+')}$`),
        ...operation,
      })),
    );
  }

  check(method, url, status, contentType, body) {
    const path = url.split('?')[0];
    const operation = this.operations.find((it) => it.method === method && it.pattern.test(path));
    if (!operation) return;
    const what = `${method} ${operation.path} ${status}`;
    const response = operation.responses[status];
    if (!response) throw new Error(`${what} is not documented: ${JSON.stringify(body)}`);
    if (status >= 400 && !response['x-codes'].includes(body.code))
      throw new Error(`${what} does not document the code ${body.code}`);

    if (!response.content) return;
    const { schema } = response.content[contentType] ?? {};
    if (!schema) throw new Error(`${what} does not document the type ${contentType}`);
    if (schema.format !== 'binary') this.validate(what, schema, body);
  }

  /** `schema` may refer to the document's named ones. */
  validate(what, schema, value) {
    const validate = this.#validatorOf(schema);
    if (!validate(value))
      throw new Error(`${what} breaks its schema: ${JSON.stringify(validate.errors)}`);
  }
}
