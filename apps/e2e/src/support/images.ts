import sharp from 'sharp';

export async function uploadImage(client, purpose) {
  const png = await sharp({ create: { width: 8, height: 8, channels: 3, background: 'orange' } })
    .png()
    .toBuffer();
  return (await client.post(`/images?purpose=${purpose}`, png)).id;
}
