export { type FileStorage, folderStorage } from './file-storage';
export { s3Storage } from './s3-storage';
