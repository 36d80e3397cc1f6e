// A small application around `renderForm` and `readSubmission`, and a browser to use it with.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { build } from 'esbuild';
import type { Browser } from 'puppeteer-core';
import { readSubmission, renderForm } from '../../packages/server/index.js';

export const pageAround = (markup: string) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Form</title><body><main>${markup}</main>`;

/** The element and what else `source` imports, as one classic script. */
export async function elementScript(source = '') {
  const contents = `${source};import '../../packages/themes/shoelace/json-schema-form.js'`;
  const stdin = { contents, resolveDir: import.meta.dirname };
  const tsconfig = join(import.meta.dirname, '../../tsconfig.json');
  return (await build({ stdin, tsconfig, bundle: true, write: false })).outputFiles[0].text;
}

/** Serves one form, and renders it again until it is submitted and valid. `results` has each post's. */
export async function openForm(browser: Browser, options, { script = false, markup = undefined } = {}) {
  const results = [];
  const answer = async (incoming) => {
    if (incoming.method === 'GET') return markup ?? renderForm(options);
    const { method, headers } = incoming;
    const request = new Request('http://localhost/', {
      method,
      headers,
      body: Readable.toWeb(incoming),
      duplex: 'half',
    });
    const result = await readSubmission(options.schema, request, options);
    results.push(result);
    if (result.valid && result.intent === 'submit') return '<h1>Saved</h1>';
    return renderForm({ ...options, data: result.data, errors: result.errors });
  };
  const faults = [];
  const server = createServer(async (request, response) => {
    if (request.url !== '/') return response.writeHead(204).end();
    const body = await answer(request).catch((error) => void faults.push(error));
    response.writeHead(200, { 'Content-Type': 'text/html' }).end(pageAround(body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const page = await browser.newPage();
  page.on('pageerror', (error) => faults.push(error));
  await page.setJavaScriptEnabled(script);
  await page.goto(`http://127.0.0.1:${server.address().port}/`);

  const find = async (pointer: string | undefined, selector: string) => {
    const within = pointer === undefined ? '' : `[data-pointer=${JSON.stringify(pointer)}] `;
    const found = await page.$(`json-schema-form >>> ${within}${selector}`);
    if (!found) throw new Error(`Nothing matches ${within}${selector}`);
    return found;
  };
  const posting = async (act: () => Promise<unknown>) => {
    await Promise.all([page.waitForNavigation(), act()]);
    if (faults.length) throw faults[0];
    return results.at(-1);
  };
  const click = async (pointer: string | undefined, selector: string) => {
    const element = await find(pointer, selector);
    // Puppeteer's own click waits for an observer, which needs scripts to be on.
    await element.scrollIntoView();
    const { x, y } = await element.clickablePoint();
    await page.mouse.click(x, y);
  };
  return {
    ...{ page, results, faults, find, posting, click },
    async type(pointer: string, text: string, selector = '[part~=control]') {
      await (await find(pointer, selector)).evaluate((input) => (input.focus(), input.select()));
      await page.keyboard.press('Backspace');
      await page.keyboard.type(text);
    },
    read: async (pointer: string | undefined, selector: string, property = 'value') =>
      (await find(pointer, selector)).evaluate((element, name) => element[name], property),
    press: (pointer: string, action: string) => posting(() => click(pointer, `[data-action=${action}]`)),
    submit: () => posting(() => click(undefined, '[part~=submit]')),
    focused: () =>
      page.evaluate(
        () => document.activeElement.shadowRoot?.activeElement?.closest('[data-pointer]')?.dataset.pointer,
      ),
    async close() {
      await page.close();
      server.close();
      server.closeAllConnections();
    },
  };
}
