import type { Application } from '@tandian/composition';
import { values } from '@tandian/contracts';
import type { WebClient } from '@tandian/http';

/** What a chat app shows for a link to a public offer. */
export const offerPreview =
  ({ task, platform: { publicUrl } }: Application): WebClient['previewOf'] =>
  async (path) => {
    const { data: offerId } = values.orderId.safeParse(/^\/offers\/([^/]+)$/.exec(path)?.[1]);
    if (!offerId) return undefined;
    const { title, perk, reward, store } = await task.getPublicOffer({ offerId });
    const [photoId] = store.photoIds;
    return {
      title: `${title} · ${store.name}`,
      description: [perk, !reward.isZero() && reward.toString(), store.city]
        .filter(Boolean)
        .join(' · '),
      url: `${publicUrl}/influencer/offers/${offerId}`,
      image: photoId && `${publicUrl}/api/influencer/v1/images/${photoId}`,
    };
  };
