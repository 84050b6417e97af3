import { expect, test } from '@playwright/test';
import { dialogsLeftOut, routesLeftOut } from './sweep/coverage';
import { dialogsOf, routesOf } from './sweep/inventory';

test('a route counts as opened only by a path that leads to it', () => {
  const opened = [{ path: '/orders/new', isSignedIn: true }];
  const leftOut = routesLeftOut(routesOf('merchant'), opened);
  expect(leftOut).toEqual(expect.arrayContaining(['/orders/:id', '/inbox', '*']));
  expect(leftOut).not.toContain('/orders/new');

  const offer = [{ path: '/offers/1', isSignedIn: true }];
  expect(routesLeftOut(routesOf('influencer'), offer)).toContain('/offers/:id, signed out');
});

test('each wording of a dialog in the source needs an opened dialog of its own', () => {
  const leftOut = (client, ...opened) => dialogsLeftOut(dialogsOf(client, 'en'), opened).join('\n');
  const claim = { title: 'Claim a slot', text: '' };
  expect(leftOut('influencer', claim)).toMatch(/^Claim a slot in/m);

  const appeal = { title: 'Appeal', text: 'Another reviewer will look at it.' };
  expect(leftOut('influencer')).toMatch(/^Appeal in/m);
  expect(leftOut('influencer', appeal)).not.toMatch(/^Appeal in/m);
  expect(leftOut('influencer', appeal)).toMatch(/^Apply in/m);

  const rejections = (text: string) => text.match(/^Reject in/gm).length;
  const reject = { title: 'Reject', text: '' };
  expect(rejections(leftOut('admin', reject))).toBe(rejections(leftOut('admin')) - 1);
});
