import type { ReactNode } from 'react';
import type { Dto } from '../api/audiences';
import { Facts, Panel } from '../elements/layout';
import { Gallery } from '../elements/picture';
import { count } from '../format/number';
import { t } from '../language';
import { Tag, type Tone } from '../words/status';

export const resultNames: Record<keyof Dto['Results'], string> = {
  views: t('Views', '播放/阅读'),
  likes: t('Likes', '点赞'),
  comments: t('Comments', '评论'),
  shares: t('Shares', '分享'),
};

export const resultFigures = (results: Dto['Results']): [string, string][] =>
  (['views', 'likes', 'comments', 'shares'] as const).map((it) => [
    resultNames[it],
    count(results[it]),
  ]);

type Task = Dto['Task'];

const proofTags: Record<NonNullable<Task['resultsProof']>['status'], [Tone, string]> = {
  submitted: ['waiting', t('To be checked', '待核实')],
  confirmed: ['good', t('Checked by our staff', '平台已核实')],
  dismissed: ['bad', t('Not confirmed', '未能核实')],
};

/** Each set of figures says where it comes from. */
export function TaskResults({ task }: { task: Task }): ReactNode {
  const { id, selfReported, checkedResults, resultsProof: proof } = task;
  const isShownAbove =
    proof &&
    selfReported &&
    String(resultFigures(proof.results)) === String(resultFigures(selfReported));
  return (
    <>
      {proof && (
        <Panel
          title={t('Results with a screenshot', '效果数据（附截图）')}
          extra={<Tag tone={proofTags[proof.status][0]}>{proofTags[proof.status][1]}</Tag>}
        >
          <div className="stack">
            <Facts look="figures" of={resultFigures(proof.results)} />
            <Gallery ids={proof.imageIds} album={`/tasks/${id}/images`} />
            <Facts of={[[t('Our staff’s note', '平台说明'), proof.note]]} />
          </div>
        </Panel>
      )}
      {checkedResults && proof?.status !== 'confirmed' && (
        <Panel title={t('Results (checked by our staff)', '效果数据（平台已核实）')}>
          <Facts look="figures" of={resultFigures(checkedResults)} />
        </Panel>
      )}
      {selfReported && !isShownAbove && (
        <Panel title={t('Results (self-reported)', '效果数据（达人自报）')}>
          <Facts look="figures" of={resultFigures(selfReported)} />
        </Panel>
      )}
    </>
  );
}
