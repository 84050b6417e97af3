import {
  Actions,
  type Bound,
  ChoiceField,
  ConfirmedAction,
  count,
  type Dto,
  Facts,
  FormAction,
  ImageField,
  OutsideLink,
  Panel,
  platformNames,
  Rejection,
  Rows,
  Status,
  t,
  TextField,
} from '@tandian/ui';
import type { ReactNode } from 'react';
import { api } from '../api';
import { Screen } from '../elements/screen';

type Channel = Dto['Channel'];

const followerFields = (followers: Bound<string>, screenshot: Bound<string | null>): ReactNode => (
  <>
    <TextField
      {...followers}
      label={t('Followers', '粉丝数')}
      placeholder={t('12000 or 12k', '12000 或 1.2万')}
    />
    <ImageField
      {...screenshot}
      label={t('Screenshot of your profile', '主页截图')}
      hint={t('Optional. It speeds up the review.', '选填，有助于加快审核。')}
      purpose="evidence"
    />
  </>
);

const blankChannel: Pick<Channel, 'platform' | 'profileUrl' | 'screenshotId'> & {
  followers: string;
} = {
  platform: 'douyin',
  profileUrl: '',
  followers: '',
  screenshotId: null,
};

function AddChannel(): ReactNode {
  return (
    <FormAction
      look="primary"
      label={t('Add a channel', '添加达人账号')}
      done={t('Sent for review', '已提交审核')}
      initial={blankChannel}
      submit={(body) => api.post('/channels', { body })}
    >
      {(field) => (
        <>
          <ChoiceField
            {...field('platform')}
            label={t('Platform', '平台')}
            options={platformNames}
          />
          <TextField {...field('profileUrl')} label={t('Link to your profile', '主页链接')} />
          {followerFields(field('followers'), field('screenshotId'))}
        </>
      )}
    </FormAction>
  );
}

const channelActions = ({ id, followers, screenshotId }: Channel): Record<string, ReactNode> => ({
  edit: (
    <FormAction
      label={t('Update followers', '更新粉丝数')}
      explanation={t('A higher count is reviewed before it counts.', '调高粉丝数需重新审核。')}
      initial={{ followers: String(followers), screenshotId }}
      submit={(body) => api.patch('/channels/{id}', { id, body })}
    >
      {(field) => followerFields(field('followers'), field('screenshotId'))}
    </FormAction>
  ),
  remove: (
    <ConfirmedAction
      look="quiet"
      label={t('Remove', '移除')}
      explanation={t('It will no longer qualify you for offers.', '移除后不能再凭该账号领取招募。')}
      run={() => api.delete('/channels/{id}', { id })}
    />
  ),
});

export function ChannelsScreen(): ReactNode {
  return (
    <Screen title={t('My channels', '达人账号')} parent="/me">
      <Rows
        from={api.useList('/channels', {}, { pollSeconds: 15 })}
        empty={t(
          'Add your profile on a platform to claim offers for it.',
          '添加你在内容平台的账号，审核通过后即可领取招募。',
        )}
      >
        {(channel) => {
          const { followers, approvedFollowers: approved } = channel;
          return (
            <Panel title={platformNames[channel.platform]} extra={<Status is={channel.status} />}>
              <Rejection of={channel.rejection} />
              <Facts
                of={[
                  [t('Followers', '粉丝数'), count(followers)],
                  [
                    t('Approved so far', '已认证'),
                    approved !== null && approved !== followers && count(approved),
                  ],
                  [t('Profile', '主页'), <OutsideLink to={channel.profileUrl} />],
                ]}
              />
              <Actions of={channel} offer={channelActions(channel)} />
            </Panel>
          );
        }}
      </Rows>
      <div className="dock">
        <AddChannel />
      </div>
    </Screen>
  );
}
