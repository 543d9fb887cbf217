import type { Report } from './errors';
import { type AnySourceMap, isIndexMap, type SourceMap } from './types';

const isString = (value: unknown): boolean => typeof value === 'string';
const isStringOrNull = (value: unknown): boolean => value === null || isString(value);

/** Checks one map, and none of its sections. Optional fields may be null, as many tools write them. */
export function checkFields(map: AnySourceMap, prefix: string, report: Report): void {
  if (map.version !== 3) {
    const found = map.version === undefined ? 'missing' : JSON.stringify(map.version).slice(0, 20);
    report('invalid-version', `"${prefix}version" is ${found}; it must be the number 3`);
  }
  if (!isStringOrNull(map.file ?? null)) report('invalid-field', `"${prefix}file" is not a string`);
  if (!isIndexMap(map)) checkRegularFields(map, prefix, report);
  else if (map.mappings !== undefined)
    report('invalid-field', `"${prefix}mappings" stands beside "sections"`);
}

function checkRegularFields(map: SourceMap, prefix: string, report: Report): void {
  function checkList(field: string, isValid: (value: unknown) => boolean, expected: string): void {
    const list = map[field] ?? [];
    if (!Array.isArray(list)) {
      report('invalid-field', `"${prefix}${field}" is not a list`);
      return;
    }
    const index = list.findIndex((value) => !isValid(value));
    if (index >= 0) report('invalid-field', `"${prefix}${field}[${index}]" is not ${expected}`);
  }
  const isSourceIndex = (value: unknown): boolean =>
    Number.isInteger(value) && (value as number) >= 0 && (value as number) < map.sources.length;

  if (!isStringOrNull(map.sourceRoot ?? null))
    report('invalid-field', `"${prefix}sourceRoot" is not a string`);
  checkList('sources', isStringOrNull, 'a string or null');
  checkList('sourcesContent', isStringOrNull, 'a string or null');
  checkList('names', isString, 'a string');
  checkList('ignoreList', isSourceIndex, 'an index into "sources"');
}
