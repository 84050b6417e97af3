export { PUBLIC_ADDRESS, useLoopbackPlatforms } from './loopback-platforms';
export { useStallingServer } from './stalling-server';
