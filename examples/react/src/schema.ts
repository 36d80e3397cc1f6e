import { z } from 'zod';

export const schema = z
  .object({
    name: z
      .string()
      .min(2)
      .refine((name) => name !== 'admin', 'This name is taken')
      .meta({ title: 'Name' }),
    frequency: z.enum(['Weekly', 'Monthly']).default('Monthly').meta({ title: 'How often' }),
  })
  .meta({ title: 'Join the newsletter' });
