import { css } from 'lit';
import type { Feature } from '../../element/kit/index.js';
import { dateParts } from './date-parts.js';

const styles = css`
  .pieces {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem;
    align-items: center;
  }
  .pieces > :not(button) {
    flex: 1 1 7rem;
    min-inline-size: 0;
  }
`;

const feature: Feature = { styles, widgets: { dateparts: dateParts, datetimeparts: dateParts } };
export default feature;
