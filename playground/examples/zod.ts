import { z } from 'zod';

const trip = z
  .object({ leave: z.iso.date(), back: z.iso.date() })
  .refine(({ leave, back }) => leave <= back, { path: ['back'], message: 'Come back after you leave' });

// It also works as `schema`. Here it checks beside the editor's schema.
export default { validator: trip };
