const UUID = /^([\da-f]{8})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{12})$/;
const FILE_NAME = /^[\w-]{1,128}$/;

/** One spelling for each ID: tools write a UUID in either case, with or without dashes. */
export function canonicalId(debugId: string): string {
  return debugId.toLowerCase().replace(UUID, '$1-$2-$3-$4-$5');
}

/** Whether both IDs are known, and differ. */
export function isOtherBuild(stated: string | undefined, wanted: string | undefined): boolean {
  return stated !== undefined && wanted !== undefined && canonicalId(stated) !== canonicalId(wanted);
}

/** What a store may call the map of an ID. An ID comes from a crash, so one that could be a path has no name. */
export function fileNamesForId(debugId: string): string[] {
  return FILE_NAME.test(debugId)
    ? [...new Set([canonicalId(debugId), debugId])].map((id) => `${id}.map`)
    : [];
}
