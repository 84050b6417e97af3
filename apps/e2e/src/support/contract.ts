import addFormats from 'ajv-formats';
import Ajv from 'ajv/dist/2020';

/** A field that the document does not name is a leak, so the tests take its objects for closed. */
const closed = (_name, schema) =>
  schema?.properties &&
  [schema.type].flat().includes('object') &&
  !('additionalProperties' in schema)
    ? { ...schema, additionalProperties: false }
    : schema;

/** Holds every answer that a test gets against the OpenAPI document that the API serves. */
export class Contract {
  #ajv = addFormats(new Ajv({ strict: false }));
  #validators = new Map();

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
    this.#ajv.addSchema({ components: document.components }, 'api');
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
    const text = JSON.stringify(schema).replaceAll('"#/', '"api#/');
    if (!this.#validators.has(text))
      this.#validators.set(text, this.#ajv.compile(JSON.parse(text)));
    const validate = this.#validators.get(text);
    if (!validate(value))
      throw new Error(`${what} breaks its schema: ${JSON.stringify(validate.errors)}`);
  }
}
