import { webClient } from '../../tools/workspace/web-client.mjs';

export default webClient('merchant');
