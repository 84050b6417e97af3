import { refusedWith } from '@tandian/kernel/testing';
import { Password } from './password';

it('takes a password of 8 to 200 characters', () => {
  expect(
    [7, 8, 200, 201].map((length) => refusedWith(() => Password.parse('x'.repeat(length)))),
  ).toEqual(['weak_password', undefined, undefined, 'weak_password']);
});

it('keeps a password out of JSON', () => {
  expect(JSON.stringify(Password.parse('a test password'))).toBe('{}');
});
