import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { fill, submit } from 'lit-schema-form/testing';
import { expect, test, vi } from 'vitest';
import { Review } from './Review.js';

test('saves a review', async () => {
  const onSave = vi.fn();
  const { container } = render(<Review onSave={onSave} />);
  await fill(container, '/title', 'Good');
  await userEvent.click(screen.getByRole('button', { name: '3 of 4' }));
  await submit(container);
  expect(onSave).toHaveBeenCalledWith({ title: 'Good', stars: 3 });
});
