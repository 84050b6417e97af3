import type { Application } from '@tandian/composition';
import { values } from '@tandian/contracts';
import { download, input, type Roles, type Route, route } from '@tandian/http';
import { imagePurposes } from '@tandian/kernel';
import {
  HeicNotSupported,
  imageDto,
  imageSizes,
  MAX_IMAGE_BYTES,
  NotAnImage,
  TooManyPixels,
} from '@tandian/media';
import { z } from 'zod';

export const imageSizeInput = z.object({ size: z.enum(imageSizes).default('full') });

/** Support changes nothing, and so has no use for an upload. */
const uploadersAmong = ([first, ...others]: Roles): Roles => [
  first,
  ...others.filter((role) => role !== 'support'),
];

export const imageRoutes = ({ media }: Application, roles: Roles): Route[] => [
  route({
    name: 'uploadImage',
    summary: 'Upload a JPEG, PNG or WebP image, to name by its id elsewhere',
    method: 'post',
    path: '/images',
    access: uploadersAmong(roles),
    creates: 'keyed',
    query: z.object({ purpose: z.enum(imagePurposes) }),
    maxUploadBytes: MAX_IMAGE_BYTES,
    returns: imageDto,
    refusals: [NotAnImage, HeicNotSupported, TooManyPixels],
    handle: ({ caller, query, upload }) =>
      media.uploadImage({ by: caller, purpose: query.purpose, upload }),
  }),
  route({
    name: 'getImage',
    summary: 'An avatar or a photo of a store',
    method: 'get',
    path: '/images/{id}',
    access: 'anyone',
    params: input.idParam(values.imageId),
    query: imageSizeInput,
    returns: download,
    produces: ['image/webp'],
    handle: ({ params, query }) => media.openImage({ imageId: params.id, size: query.size }),
  }),
  route({
    name: 'getPrivateImage',
    summary: 'A licence or a piece of evidence, for whoever uploaded it and for staff',
    method: 'get',
    path: '/private-images/{id}',
    access: roles,
    params: input.idParam(values.imageId),
    query: imageSizeInput,
    returns: download,
    produces: ['image/webp'],
    handle: ({ caller, params, query }) =>
      media.openImage({ imageId: params.id, size: query.size, by: caller }),
  }),
];
