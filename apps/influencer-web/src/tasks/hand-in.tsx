import {
  CheckField,
  type Dto,
  Facts,
  FormAction,
  ImageField,
  ImagesField,
  Notice,
  parseTime,
  platformNames,
  Problem,
  t,
  TextField,
  TimeField,
  useSettled,
} from '@tandian/ui';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api } from '../api';
import { mustCarry } from './must-carry';

type Task = Dto['Task'];

const linkKinds: Record<Dto['ContentLink']['kind'], string> = {
  post: t('a post', '作品'),
  short: t('a short link', '短链接'),
  profile: t('a profile or live room', '主页或直播间'),
};

/** An early word of warning. The server has the last one. */
function misfitOf(link: Dto['ContentLink'], task: Task): string | null {
  const wanted = platformNames[task.platform];
  if (link.platform !== task.platform)
    return t(`This task is for ${wanted}.`, `该任务要求发布在${wanted}。`);
  return link.kind === 'profile' && task.contentType !== 'live'
    ? t('Open the post itself, and share that.', '请打开作品本身，再分享链接。')
    : null;
}

function LinkPreview({ pasted, task }: { pasted: string; task: Task }): ReactNode {
  const text = useSettled(pasted.trim());
  const { data: link, error } = useQuery({
    queryKey: ['link', text],
    queryFn: () => api.post('/content-links/preview', { body: { text } }),
    enabled: text !== '',
    staleTime: 'static',
  });
  if (error)
    return (
      <Notice>{(error instanceof Problem && error.errors[0]?.message) || error.message}</Notice>
    );
  if (!link) return null;
  const misfit = misfitOf(link, task);
  return (
    <Notice
      tone={misfit ? 'waiting' : 'good'}
      title={`${platformNames[link.platform]} · ${linkKinds[link.kind]}`}
    >
      {misfit ?? link.url}
    </Notice>
  );
}

function liveOf(
  startedAt: string,
  screenshotId: string | null,
): { startedAt: string; screenshotId: string } {
  if (!screenshotId) throw Problem.inField('screenshotId', t('Add a screenshot.', '请上传截图。'));
  return { startedAt: parseTime(startedAt, 'startedAt'), screenshotId };
}

export function HandInLink({ task }: { task: Task }): ReactNode {
  const isLive = task.contentType === 'live';
  return (
    <FormAction
      look="primary"
      label={t('Hand in the link', '提交链接')}
      done={t('Handed in', '已提交')}
      keepAs="content"
      initial={{
        text: '',
        labelledAsAd: false,
        imageIds: [] as string[],
        startedAt: '',
        screenshotId: null as string | null,
      }}
      submit={({ startedAt, screenshotId, ...body }) =>
        api.post('/tasks/{id}/content', {
          id: task.id,
          body: { ...body, live: isLive ? liveOf(startedAt, screenshotId) : null },
        })
      }
    >
      {(field, { text }) => (
        <>
          <Facts of={mustCarry(task)} />
          <TextField
            {...field('text')}
            required
            label={t('Link', '内容链接')}
            hint={t(
              'Paste all that the Share button gave you.',
              '直接粘贴“分享”得到的整段文字即可。',
            )}
            rows={3}
          />
          {!field('text').error && <LinkPreview pasted={text} task={task} />}
          {isLive && (
            <>
              <TimeField {...field('startedAt')} label={t('The stream began', '开播时间')} />
              <ImageField
                {...field('screenshotId')}
                label={t('Screenshot', '直播截图')}
                required
                purpose="evidence"
              />
            </>
          )}
          {!isLive && (
            <ImagesField
              {...field('imageIds')}
              label={t('Screenshots of the post', '作品截图')}
              hint={t('Optional. They help the reviewer.', '选填，便于审核。')}
              purpose="evidence"
            />
          )}
          <CheckField
            {...field('labelledAsAd')}
            label={t('It is labelled as an advertisement', '内容已标明“广告”')}
          />
        </>
      )}
    </FormAction>
  );
}
