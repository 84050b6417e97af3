import { build } from 'esbuild';
import { root } from '../workspace/steps.mjs';

/** The contracts are TypeScript, so they are bundled in memory, with the zod that made them. */
async function loadContracts() {
  const { outputFiles } = await build({
    stdin: {
      contents: `export * as contracts from './libs/shared/contracts/src'; export { z } from 'zod';`,
      resolveDir: root,
    },
    tsconfig: `${root}/tsconfig.base.json`,
    bundle: true,
    platform: 'node',
    format: 'esm',
    write: false,
  });
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].text).toString('base64')}`);
}

/** One JSON Schema, whose `$defs` has every published event under its type. */
export async function describeEvents() {
  const { contracts, z } = await loadContracts();
  const events = Object.values(contracts)
    .flatMap((group) => Object.values(group))
    .filter((it) => it?.published === true);
  const options = {
    io: 'input',
    // An empty registry names nothing, so that each event's schema is whole by itself.
    metadata: z.registry(),
    override: ({ jsonSchema }) => {
      if (jsonSchema.format) delete jsonSchema.pattern;
      if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
      if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
    },
  };
  const schemaOf = ({ type, version, schema }) => ({
    ...z.toJSONSchema(
      z.object({ type: z.literal(type), version: z.literal(version), payload: schema }),
      options,
    ),
    $schema: undefined,
  });
  return {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title: 'The published events of Tandian',
    description: "The fields that all events share are the Event of the admin API's document.",
    $defs: Object.fromEntries(
      events.sort((a, b) => (a.type < b.type ? -1 : 1)).map((it) => [it.type, schemaOf(it)]),
    ),
  };
}
