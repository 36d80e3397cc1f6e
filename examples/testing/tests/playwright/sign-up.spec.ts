import { expect, test } from '@playwright/test';

test('signs up', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('button', { name: 'Submit' }).click();
  await expect(page.locator('[data-pointer="/name"] [part~=error]')).toHaveText(/required/);
  await page.getByRole('textbox', { name: 'Name' }).fill('Ada');
  await page.getByRole('combobox', { name: 'How often' }).click();
  await page.getByRole('option', { name: 'Weekly' }).click();
  await page.getByRole('button', { name: 'Submit' }).click();
  await expect(page.getByText('Weekly news for Ada')).toBeVisible();
});
