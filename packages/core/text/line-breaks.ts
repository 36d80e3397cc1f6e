// A one-line input drops line breaks, and only such an input can mask. In it they stand as Unicode's pictures of them.

const PICTURES = /[\u240A\u240D]/g;

export const withPictures = (text: string): string =>
  text.replace(/[\n\r]/g, (character) => String.fromCharCode(0x2400 + character.charCodeAt(0)));

export const withBreaks = (text: string): string =>
  text.replace(PICTURES, (picture) => String.fromCharCode(picture.charCodeAt(0) - 0x2400));

export const hasPictures = (text: string): boolean => text.search(PICTURES) >= 0;
