// @vitest-environment happy-dom
import './sign-up.js';
