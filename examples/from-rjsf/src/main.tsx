import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Review } from './after/Review.js';

createRoot(document.querySelector('#app')!).render(
  <StrictMode>
    <Review onSave={(review) => (document.querySelector('output')!.value = JSON.stringify(review))} />
  </StrictMode>,
);
