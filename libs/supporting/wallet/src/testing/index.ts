export { billText, billZip } from './alipay-bills';
