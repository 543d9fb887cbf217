import { exactLinks } from '@truename/comment/internal';
import { createDecoder, type Decoder } from '@truename/decode';
import type { MapIndex } from '@truename/decode/compiled';
import { type MapReader, openMap } from '@truename/map';
import {
  debugIdOf,
  isBytecodeMap,
  isHermesCompilerMap,
  type Task,
  toWarning,
  wait,
} from '@truename/map/internal';
import { EngineColumns } from './engine-columns';
import { describeError } from './faults';
import { indexWarning } from './index-lost';
import { LoadedMap } from './loaded-map';
import type { MapPlace, MapReading, OpenedMap } from './opened-map';
import type { SymbolicatorOptions } from './options';
import { readCode } from './read-code';
import { readMap, type StoredMap } from './store';

interface OpenOptions extends SymbolicatorOptions {
  /** The keys of indexes that failed in use. */
  lostIndexes: ReadonlySet<string>;
}

/** Reads every form of a map, and all function data. */
export function fullReading(options: OpenOptions): MapReading {
  return {
    open: (stored, place) => openStored(stored, place, options),
    links: exactLinks,
  };
}

/** Opens the index where it can, and else the map. */
function openStored(stored: StoredMap, place: MapPlace, options: OpenOptions): OpenedMap {
  const { name } = place;
  const { maxDepth, maxMapBytes } = options;
  const index = usableIndex(stored, name, options);
  const opened = index ?? openMap(readMap(stored), { file: name, url: stored.url, maxDepth, maxMapBytes });
  const idOfCode = (): string | undefined =>
    typeof stored.code === 'string' ? exactLinks.debugIdOf(stored.code) : undefined;
  const isIndex = 'decoder' in opened;
  const debugId = (isIndex ? opened.decoder.debugId : debugIdOf(opened.map)) ?? idOfCode();
  const { isBytecode, countsBytes } = isIndex
    ? opened
    : { isBytecode: isBytecodeMap(opened), countsBytes: isHermesCompilerMap(opened) };
  // The map of bytecode does not describe the text that may lie beside it.
  const described = isBytecode ? { ...stored, code: undefined } : stored;

  function* load(): Task<LoadedMap> {
    const { decoder, code } = isIndex
      ? { decoder: opened.decoder, code: described.code }
      : yield* decode(opened, described, place, options);
    const columns = new EngineColumns(decoder, { name, code, isBytecode, countsBytes }, options);
    const indexKey = isIndex ? stored.index?.key : undefined;
    return new LoadedMap(stored, { ...place, decoder, debugId, columns, indexKey }, options);
  }
  return { name, debugId, load };
}

/** Names the functions of a map if no build did. The code comes back as text if that took reading it. */
function* decode(
  reader: MapReader,
  stored: StoredMap,
  { name, trail }: MapPlace,
  options: SymbolicatorOptions,
): Task<{ decoder: Decoder; code: StoredMap['code'] }> {
  const { encoder, maxDepth, maxMapBytes, onWarning } = options;
  const { url, readSource } = stored;
  // Bad mappings must end a chain here, and not fail a look-up that the outer map could answer.
  if (trail) void reader.table;
  const fewLookUps = options.fewLookUps && !trail;
  let decoder = createDecoder(reader, { fewLookUps });
  if (!encoder || decoder.hasFunctionData) return { decoder, code: stored.code };

  const code = yield* readCode(stored.code, name, options);
  try {
    const encoded = yield* wait(encoder(reader.map, { code, file: name, url, maxDepth, readSource }));
    decoder = createDecoder(encoded.map, { file: name, url, maxDepth, maxMapBytes, fewLookUps });
    for (const warning of encoded.warnings) onWarning?.(warning);
  } catch (error) {
    // Positions without names are still worth having.
    onWarning?.(describeError(error, { code: 'encoder-failed', file: name }));
  }
  return { decoder, code };
}

function usableIndex({ index, url }: StoredMap, name: string, options: OpenOptions): MapIndex | undefined {
  if (!index || options.lostIndexes.has(index.key)) return undefined;
  try {
    const opened = index.open({ mapFile: name, url });
    // An index must change no answer, and those for a map that was never encoded depend on having an encoder.
    const { addsFunctionData, decoder } = opened;
    const agrees = options.encoder ? addsFunctionData || decoder.hasFunctionData : !addsFunctionData;
    return agrees ? opened : undefined;
  } catch (error) {
    options.onWarning?.(indexWarning(toWarning(error)));
    return undefined;
  }
}
