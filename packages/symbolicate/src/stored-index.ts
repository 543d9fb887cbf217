import { type MapIndex, type OpenIndexOptions, openIndex } from '@truename/decode/compiled';
import { TruenameError } from '@truename/map';
import { IndexLost } from './index-lost';
import type { IndexFile, StoredIndex } from './store';

/** For a store to return as `index`, beside a map. */
export function storedIndex(file: IndexFile): StoredIndex {
  return { key: file.key, open: (map) => openIndexFile(file, map) };
}

/** Throws where the index is of no use. A fault that shows only later is thrown as `IndexLost`. */
function openIndexFile(stored: IndexFile, map: Pick<OpenIndexOptions, 'mapFile' | 'url'> = {}): MapIndex {
  const { key, name: file, bytes } = stored;
  let isOpen = false;
  function onFault(fault: TruenameError): void {
    if (isOpen) throw new IndexLost(key, fault);
  }
  const index = openIndex(bytes, { ...map, file, onFault });
  if (!stored.isCurrent(index.stamp))
    throw new TruenameError('index-stale', 'the map has changed since the index was made', { file });
  isOpen = true;
  return index;
}
