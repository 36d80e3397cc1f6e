// @vitest-environment jsdom
import './sign-up.js';
