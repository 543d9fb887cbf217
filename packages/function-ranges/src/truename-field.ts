import { type AnySourceMap, type Section, TruenameError } from '@truename/map';
import { isObject, StringPool } from '@truename/map/internal';
import { type Delegation, readDelegations, writeDelegations } from './delegations';
import { hashMappings, hashSourceOrder } from './mappings-hash';
import {
  type FieldOptions,
  type FunctionData,
  type FunctionRange,
  type GeneratedRange,
  withTopLevel,
} from './model';
import { readItems, type ScopeItems } from './scopes/read';
import { ScopeWriter, writeRangeItems } from './scopes/write';
import { type readWideRuns, type WideRun, writeWideRuns } from './wide-characters';

export const TRUENAME_FIELD = 'x_truename_scopes';
const VERSION = 1;

/** The field as it is stored; see spec/truename-field.md. */
interface StoredField {
  version: number;
  names: string[];
  sources: (string | null)[];
  sourcesHash?: string;
  mappingsHash?: string;
  ranges?: string;
  wide?: string;
  delegations?: string;
}

export interface TruenameData extends FunctionData {
  /** The non-ASCII characters of the generated code. Left out where that was not at hand. */
  wideRuns?: readonly WideRun[];
  delegations?: readonly Delegation[];
}

/** A map with the regular maps in it, as a `MapReader` has them. Sources count through all sections. */
export interface SectionedMap<Map extends AnySourceMap = AnySourceMap> {
  map: Map;
  sections: readonly Pick<Section, 'offset' | 'map'>[];
}

/** A copy of the map with our field. */
export function writeTruenameField<Map extends AnySourceMap>(
  { map, sections }: SectionedMap<Map>,
  { functions, ranges, wideRuns, delegations }: TruenameData,
  options?: FieldOptions,
): Map {
  const names = new StringPool();
  const sources = functions.map(
    (ofSource) => ofSource && new ScopeWriter(names).write(withTopLevel(ofSource, options)),
  );
  const field: StoredField = {
    version: VERSION,
    names: names.strings,
    sources,
    sourcesHash: hashSourceOrder(sections),
    mappingsHash: hashMappings(sections),
  };
  if (ranges) field.ranges = writeRangeItems(ranges);
  if (wideRuns) field.wide = writeWideRuns(wideRuns);
  if (delegations?.length) field.delegations = writeDelegations(delegations);
  return { ...map, [TRUENAME_FIELD]: field };
}

/** Undefined where the map lacks our field. Throws where it has the wrong shape or a later version. */
export function openTruenameField(
  { map, sections }: SectionedMap,
  { file }: FieldOptions = {},
): TruenameField | undefined {
  const field = map[TRUENAME_FIELD];
  if (field === undefined || field === null) return undefined;
  if (isObject(field) && typeof field.version === 'number' && field.version > VERSION) {
    const reason = `"${TRUENAME_FIELD}" has version ${field.version}, and this truename reads ${VERSION}; upgrade it`;
    throw new TruenameError('newer-format', reason, { file });
  }
  if (!isStoredField(field))
    throw new TruenameError('invalid-field', `"${TRUENAME_FIELD}" is damaged; encode the map again`, {
      file,
    });
  if (field.sources.length !== sections.reduce((count, section) => count + section.map.sources.length, 0))
    throw stale('sources', file);
  if (wereSourcesReordered(field, sections)) {
    const reason =
      '"sources" were reordered or replaced after encoding, so their functions are not used; encode as the last step of the build';
    throw new TruenameError('stale-functions', reason, { file });
  }
  return new TruenameField(field, sections, file);
}

/** Reads each part of our field on demand. The methods throw where their part is damaged or stale. */
export class TruenameField {
  #isCurrent: boolean | undefined;

  constructor(
    private readonly field: StoredField,
    private readonly sections: SectionedMap['sections'],
    private readonly file: string | undefined,
  ) {}

  functionsOf(sourceIndex: number): FunctionRange[] | undefined {
    const text = this.field.sources[sourceIndex];
    return text ? (this.#read(text, `sources[${sourceIndex}]`).sources[0] ?? undefined) : undefined;
  }

  ranges(): GeneratedRange[] | undefined {
    if (this.field.ranges === undefined) return undefined;
    this.#checkMappings();
    return this.#read(this.field.ranges, 'ranges').ranges;
  }

  /** Takes the reader, so that a program which counts no other columns ships none. */
  wideRuns(read: typeof readWideRuns): WideRun[] | undefined {
    if (this.field.wide === undefined) return undefined;
    this.#checkMappings();
    return read(this.field.wide, { field: `${TRUENAME_FIELD}.wide`, file: this.file });
  }

  delegations(): Delegation[] {
    const { delegations = '', sources } = this.field;
    return readDelegations(delegations, {
      sourceCount: sources.length,
      field: `${TRUENAME_FIELD}.delegations`,
      file: this.file,
    });
  }

  #checkMappings(): void {
    this.#isCurrent ??= this.field.mappingsHash === hashMappings(this.sections);
    if (!this.#isCurrent) throw stale('mappings', this.file);
  }

  #read(text: string, part: string): ScopeItems {
    const { names, sources } = this.field;
    return readItems(text, {
      names,
      sourceCount: sources.length,
      field: `${TRUENAME_FIELD}.${part}`,
      file: this.file,
    });
  }
}

/** Under the same mappings, other names are the same files renamed: a new order needs new indices. */
function wereSourcesReordered(field: StoredField, sections: SectionedMap['sections']): boolean {
  if (field.sourcesHash === undefined || field.sourcesHash === hashSourceOrder(sections)) return false;
  return field.mappingsHash !== hashMappings(sections);
}

function stale(changed: string, file: string | undefined): TruenameError {
  const reason = `"${changed}" changed after encoding, so the ranges in "${TRUENAME_FIELD}" are not used; encode as the last step of the build`;
  return new TruenameError('stale-ranges', reason, { file });
}

function isStoredField(field: unknown): field is StoredField {
  if (
    !isObject(field) ||
    field.version !== VERSION ||
    !Array.isArray(field.names) ||
    !Array.isArray(field.sources)
  )
    return false;
  const isText = (part: unknown): boolean => part === undefined || typeof part === 'string';
  return (
    isText(field.ranges) &&
    isText(field.wide) &&
    isText(field.delegations) &&
    field.sources.every((source) => isText(source ?? undefined))
  );
}
