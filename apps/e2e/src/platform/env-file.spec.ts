import { scratchFolder } from '@tandian/host/testing';
import { withEnvFile } from '@tandian/settings';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

function read(content, environment = {}) {
  const path = join(scratchFolder(), '.env');
  writeFileSync(path, content);
  return withEnvFile(environment, path);
}

describe('a .env file', () => {
  it('yields to the environment, and keeps its first setting after a byte-order mark', () => {
    expect(read('\ufeffPORT=1\r\nHOST=a # a comment\r\n', { HOST: 'b' })).toEqual({
      PORT: '1',
      HOST: 'b',
    });
  });

  it('does not cut a secret short at a #', () => {
    expect(read('SECRET="pass#word"')).toEqual({ SECRET: 'pass#word' });
    expect(() => read('SECRET=pass#word')).toThrow(/SECRET .* Put its value in quotes/);
  });

  it('is refused in a legacy code page', () => {
    expect(() => read(Buffer.from('DIR=\xcc\xbd\xb5\xea', 'latin1'))).toThrow('Save it as UTF-8');
  });
});
