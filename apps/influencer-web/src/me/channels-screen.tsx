import {
  Action,
  Actions,
  type Bound,
  CheckField,
  ChoiceField,
  ConfirmedAction,
  count,
  type Dto,
  Facts,
  FormAction,
  hasCode,
  ImageField,
  Notice,
  OutsideLink,
  Panel,
  platformNames,
  Rejection,
  reviewTime,
  Rows,
  Status,
  t,
  TextField,
  useFilters,
  Verified,
} from '@tandian/ui';
import { type ReactNode, useState } from 'react';
import { api } from '../api';
import { Screen } from '../elements/screen';

type Channel = Dto['Channel'];

const followerFields = (followers: Bound<string>, screenshot: Bound<string | null>): ReactNode => (
  <>
    <TextField
      {...followers}
      required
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
  challenge: boolean;
} = {
  platform: 'douyin',
  profileUrl: '',
  followers: '',
  screenshotId: null,
  challenge: false,
};

function AddChannel(): ReactNode {
  const [{ platform: asked }] = useFilters<Pick<Channel, 'platform'>>();
  const platform = asked && asked in platformNames ? asked : blankChannel.platform;
  const [isTaken, setTaken] = useState(false);
  async function add(body: typeof blankChannel): Promise<void> {
    try {
      await api.post('/channels', { body });
      setTaken(false);
    } catch (error) {
      if (hasCode(error, 'profile_taken')) setTaken(true);
      throw error;
    }
  }
  return (
    <FormAction
      look="primary"
      label={t('Add a channel', '添加达人账号')}
      explanation={t(
        'You then get a short code. Put it in your profile’s bio until the review is over, to show that the profile is yours.',
        '提交后会得到一个归属码。请把它写入主页简介并保留到审核结束，以证明主页属于你。',
      )}
      done={t('Sent for review', '已提交审核')}
      keepAs={`channel ${platform}`}
      initial={{ ...blankChannel, platform }}
      submit={add}
    >
      {(field) => (
        <>
          <ChoiceField
            {...field('platform')}
            label={t('Platform', '平台')}
            options={platformNames}
          />
          <TextField
            {...field('profileUrl')}
            required
            label={t('Link to your profile', '主页链接')}
          />
          {isTaken && (
            <CheckField
              {...field('challenge')}
              label={t('It is mine, and I will prove it', '主页是我的，我来验证')}
              hint={t(
                'You get a code for your bio. This works unless the other account has proved the profile.',
                '提交后会得到一个归属码，请写入主页简介。对方已验证归属的除外。',
              )}
            />
          )}
          {followerFields(field('followers'), field('screenshotId'))}
        </>
      )}
    </FormAction>
  );
}

function ProofCode({ of: { proofCode, status } }: { of: Channel }): ReactNode {
  return (
    <Notice tone="moving" title={t(`Your code: ${proofCode}`, `归属码：${proofCode}`)}>
      {status === 'approved'
        ? t(
            'Put it in your profile’s bio, and ask us to check. Merchants then see “Verified”, and nobody can take the profile from you.',
            '把它写入主页简介，再申请验证。通过后商家会看到“已验证”，他人也无法再认领该主页。',
          )
        : t(
            'Put it in your profile’s bio until the review is over, so that we can see that the profile is yours.',
            '请把它写入主页简介并保留到审核结束，以证明主页属于你。',
          )}
    </Notice>
  );
}

const channelActions = ({ id, followers, screenshotId }: Channel): Record<string, ReactNode> => ({
  ask_for_proof: (
    <Action
      label={t('The code is in my bio', '已写入简介，申请验证')}
      done={t('Sent for review', '已提交审核')}
      run={() => api.post('/channels/{id}/ask-for-proof', { id })}
    />
  ),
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
            <Panel
              title={platformNames[channel.platform]}
              extra={
                <>
                  {channel.ownershipProven && <Verified />}
                  <Status is={channel.status} />
                </>
              }
            >
              <Rejection of={channel.rejection} />
              {channel.status === 'in_review' && <small>{reviewTime()}</small>}
              {approved !== null && (channel.status === 'in_review' || channel.rejection) && (
                <Notice>
                  {channel.status === 'in_review'
                    ? t(
                        'You can go on claiming offers while we check.',
                        '审核期间仍可正常领取招募。',
                      )
                    : t(
                        'Only your last request was refused. The channel still counts.',
                        '仅上次的申请未通过，该账号仍可使用。',
                      )}
                </Notice>
              )}
              {!channel.ownershipProven && channel.status !== 'removed' && (
                <ProofCode of={channel} />
              )}
              <Facts
                of={[
                  [t('Followers', '粉丝数'), count(followers)],
                  [
                    t('Approved so far', '已认定'),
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
