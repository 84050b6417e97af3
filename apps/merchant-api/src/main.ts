import { serve } from '@tandian/composition';
import { merchantApi } from './index';

serve(merchantApi);
