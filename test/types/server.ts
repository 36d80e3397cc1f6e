import { readSubmission, type Submission } from '../../packages/server/index.js';
import { typeOf } from './same.js';
import { arkType, literal, typeBox, valibot, zod, type Person } from './schemas.js';

declare const body: FormData;
declare function valid<Data>(submission: Submission<Data>): Data;

typeOf(valid(await readSubmission(zod, body))).is<Person>(true);
typeOf(valid(await readSubmission(arkType, body))).is<Person>(true);
typeOf(valid(await readSubmission(valibot, body))).is<Person>(true);
typeOf(valid(await readSubmission(typeBox, body))).is<Person>(true);

const submission = await readSubmission(literal, body);
if (submission.valid) typeOf(submission.data).is<Person>(true);
else typeOf(submission.data).is<unknown>(true);
