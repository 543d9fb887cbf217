import type { Encoder, MapStore, Symbolicator } from '@truename/symbolicate';
import { debug } from './debug';
import { isInstalled, load } from './lazy';
import { mapOfScript } from './script-map';
import { mayHaveMap, pathOf } from './scripts';

const encoder: Encoder = (map, input) => load('@truename/encode').encodeMap(map, input);

/** Takes the frame's file as it stands: the engine named it, and it is running. */
const runningScripts: MapStore = {
  locate({ file }) {
    const path = mayHaveMap(file) ? pathOf(file) : undefined;
    return { key: path ?? file, load: () => (path === undefined ? undefined : mapOfScript(path)) };
  },
};

let symbolicator: Symbolicator | undefined;

export function getSymbolicator(): Symbolicator {
  symbolicator ??= load('@truename/symbolicate').createSymbolicator({
    stores: [runningScripts],
    fewLookUps: true,
    encoder: isInstalled('@truename/encode') ? encoder : undefined,
    onWarning: ({ message }) => debug('%s', message),
  });
  return symbolicator;
}
