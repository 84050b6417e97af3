export { filesFolderOf, openPlatform, type Platform, type PlatformSettings } from './platform';
