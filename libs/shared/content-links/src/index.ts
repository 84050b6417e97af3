export { authorNameIn, isSameName, otherAuthorInLinks } from './authors';
export { ContentLink, NoLink, SeveralLinks, UnrecognisedLink, WrongPlatform } from './content-link';
export {
  afterArrival,
  afterFailedAttempt,
  type Destination,
  isAwaited,
  type LinkCheck,
  type LinkFlag,
  linkFlags,
  type ShortLinks,
  startLinkCheck,
} from './link-check';
export { isPlatformUrl, type LinkKind } from './link-rules';
