/** A form of up to this many fields is drawn all at once. */
export const MOST_AT_ONCE = 64;
