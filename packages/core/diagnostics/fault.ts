import { jsonText } from '../json/value.js';

/** Notes a fault of one node. `breaks` says that a field described by the node cannot work. */
export type Report = (code: string, message: string, breaks?: boolean) => void;

/** A value as JSON, cut to fit a message. */
export const quote = (value: unknown): string => jsonText(value).replace(/(?<=^.{200}).+/su, '…');
