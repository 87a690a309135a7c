import type { Enrolled } from '../teacher/roster.js';
import type { Identity, Remarks } from './identity.js';
import type { NamedUpload } from './uploads.js';

/** All that one student handed in: one row of the gradebook. */
export interface HandIn extends Identity, Remarks {
  readonly file: string;
  readonly uploads: readonly NamedUpload[];
  readonly enrolled?: Enrolled;
  /** It may be someone else's, so its marks are not to be uploaded. */
  readonly inDoubt?: boolean;
}
