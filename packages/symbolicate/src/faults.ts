import { TruenameError, type Warning } from '@truename/map';
import { createWarning, toWarning } from '@truename/map/internal';
import { isIndexLost } from './index-lost';

/** Why a frame stays as it came. */
export interface Reason {
  code: string;
  message: string;
}

/** For calls into the caller's code, which may throw anything: what is not our error gets the given code. */
export function describeError(error: unknown, fallback: { code: string; file: string }): Warning {
  if (isIndexLost(error)) throw error;
  if (error instanceof TruenameError) return toWarning(error);
  const reason = error instanceof Error ? error.message : String(error);
  return createWarning(fallback.code, reason, { file: fallback.file });
}
