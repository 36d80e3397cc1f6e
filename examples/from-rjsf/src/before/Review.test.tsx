import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import { Review } from './Review.js';

test('saves a review', async () => {
  const onSave = vi.fn();
  render(<Review onSave={onSave} />);
  await userEvent.type(screen.getByLabelText(/Title/), 'Good');
  await userEvent.click(screen.getByRole('button', { name: '3 of 4' }));
  await userEvent.click(screen.getByRole('button', { name: 'Submit' }));
  expect(onSave).toHaveBeenCalledWith({ title: 'Good', stars: 3 });
});
