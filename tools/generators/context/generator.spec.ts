import { compilerErrors, workspace, written } from '../testing/workspace';
import { addContext } from './generator.cjs';

describe('the context generator', () => {
  const tree = workspace();
  const folder = 'libs/supporting/coupon';
  const json = (path) => JSON.parse(tree.read(path, 'utf8'));
  beforeAll(() => addContext(tree, { name: 'coupon' }));

  it('adds a library and its import path, and changes nothing else', () => {
    expect([...written(tree).keys()].sort()).toEqual([
      `${folder}/project.json`,
      `${folder}/src/application/ports.ts`,
      `${folder}/src/coupon-context.ts`,
      `${folder}/src/index.ts`,
      `${folder}/tsconfig.lib.json`,
      'tsconfig.base.json',
    ]);
    expect(json('tsconfig.base.json').compilerOptions.paths['@tandian/coupon']).toEqual([
      `./${folder}/src/index.ts`,
    ]);
  });

  it('gives it the tag and the targets of the other contexts', () => {
    expect(json(`${folder}/project.json`)).toEqual({
      ...json('libs/order/project.json'),
      name: 'coupon',
    });
  });

  it('writes code that compiles', () => {
    expect(compilerErrors([...written(tree)].filter(([path]) => path.endsWith('.ts')))).toEqual([]);
  });

  it('refuses the name of a context that exists', async () => {
    await expect(addContext(workspace(), { name: 'wallet' })).rejects.toThrow(/already|exists/);
  });
});
