import { addMinutes, newId } from '@tandian/kernel';
import { after, refusalBy } from '@tandian/kernel/testing';
import { aCompletedTask, influencer, now, reviewer } from '../../testing/tasks';
import { Results } from './results';
import { waitOf } from './task-state';

const later = addMinutes(now, 1);
const report =
  (views, imageIds, at = now) =>
  (it) =>
    it.reportResults(
      influencer,
      Results.of({ views, likes: 0, comments: 0, shares: 0 }),
      at,
      imageIds,
    );
const check =
  (confirmed, submittedAt = now) =>
  (it) =>
    it.checkResults(reviewer, { confirmed, note: null, submittedAt }, later);
const viewsOf = ({ state }) => [state.results.figures.views, state.checkedResults?.figures.views];
const aProof = () => after(aCompletedTask(), report(500, [newId()]));

describe('results', () => {
  it('wait for staff only when they come with a screenshot', () => {
    const typed = after(aCompletedTask(), report(500, []));
    expect([waitOf(typed.state), waitOf(aProof().state).queue]).toEqual([null, 'results']);
    expect(refusalBy(typed, check(true))).toBe('action_unavailable');
  });

  it('count as checked only with the figures that the screenshot came with', () => {
    expect(viewsOf(after(aProof(), report(9000, []), check(true)))).toEqual([9000, 500]);
  });

  it('stay as last checked when a later screenshot is dismissed', () => {
    const task = after(aProof(), check(true), report(9000, [newId()], later), check(false, later));
    expect([viewsOf(task), waitOf(task.state)]).toEqual([[9000, 500], null]);
  });

  it('cannot be swapped under a reviewer', () => {
    const task = after(aProof(), report(9000, [newId()], later));
    expect(refusalBy(task, check(true))).toBe('proof_changed');
  });
});
