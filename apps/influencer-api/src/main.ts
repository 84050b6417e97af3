import { serve } from '@tandian/composition';
import { influencerApi } from './index';

serve(influencerApi);
