import { serve } from '@tandian/composition';
import { worker } from './index';

serve(worker);
