import { serve } from '@tandian/composition';
import { adminApi } from './index';

serve(adminApi);
