import { text } from 'node:stream/consumers';

/** A server for the forms of browser tests: `/echo` says what it got, and `/unavailable` fails. */
export async function echo(context, next) {
  if (context.path === '/unavailable') context.status = 503;
  else if (context.path !== '/echo') await next();
  else context.body = `${context.method} ${context.querystring}${await text(context.req)}`;
}
