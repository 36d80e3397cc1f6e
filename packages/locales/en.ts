// English is built in. This module lets a page load any language by its tag, and start a translation.
import { ENGLISH, type Translation } from '../core/text/messages.js';

const messages: Translation = ENGLISH;

export default messages;
