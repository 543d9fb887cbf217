// What each entry exports. Every name here is a promise to users: add with care, and never take one away.

const entry = (values: string, types = '') => ({
  values: values.match(/\S+/g) ?? [],
  types: types.match(/\S+/g) ?? [],
});

const runtime = entry(
  `captureCaller captureStack createResolver noteOrigin onUncaught postCrash toCrash toError traceCalls`,
  `Caller CaptureOptions CapturedStack ErrorRecord Middleware Origin OriginOptions PostOptions
    ResolvedError ResolvedFrame ResolvedPosition Resolver ResolverOptions ToErrorOptions TraceOptions
    UncaughtCrash UncaughtOptions`,
);

export const EXPORTS = {
  '@truename/map': entry(
    `MapBuilder MapReader TruenameError cleanSourcePath comparePositions isIndexMap openMap parseMap
    validateMap`,
    `AnySourceMap Bias IndexMap LookupOptions MapInput Mapping MappingTable NewMapping NewSource
    OpenOptions OriginalPosition ParseOptions Place Position Section Source SourceMap SourcePosition
    Warning`,
  ),
  '@truename/comment': entry(
    `findDebugId findLink findTrailingLink fromBase64 fromComment fromDataUrl fromJson insertBeforeLink
    isDataUrl removeDebugId removeLink setDebugId setLink toBase64 toComment toDataUrl toJson`,
    'DataUrlOptions Link LinkOptions',
  ),
  '@truename/comment/convert-source-map': entry(
    `commentRegex default fromBase64 fromComment fromJSON fromMapFileComment fromMapFileSource fromObject
    fromSource fromURI generateMapFileComment mapFileCommentRegex removeComments removeMapFileComments`,
    'SourceMapConverter',
  ),
  '@truename/comment/source-map-url': entry(
    'SourceMappingURL _innerRegex default existsIn get getFrom insertBefore regex remove removeFrom set',
    'CommentSyntax',
  ),
  '@truename/function-ranges': entry(
    `FunctionDataReader TOP_LEVEL findWideRuns hasFunctionData readMetroField readPastaField
    readScopesField writeMetroField writePastaField writeScopesField writeTruenameField`,
    `CallSite ColumnConverter ColumnUnit Delegation FieldOptions FunctionData FunctionRange
    GeneratedRange RangesBySource TruenameData WideRun`,
  ),
  '@truename/files': entry(
    `PATH_CODECS Roots checkBuild checkMap convertBuild convertMap embedSources extractSources
    findBuildFiles loadBuildFile locateMap moveMap printReadable readSourceFile rewriteSources saveMap
    stampDebugId stripSources`,
    `BuildFile CheckBuildOptions CheckMapOptions CheckResult ConvertBuildOptions ConvertMapOptions
    ConvertedBuild ConvertedFile EmbedOptions ExtractOptions Finding FoundBuildFiles LoadOptions
    LoadedBuildFile LocatedMap MappedCode MoveOptions PathCodec PathContext RewriteOptions Severity
    StripOptions`,
  ),
  '@truename/chain': entry(
    'compose composeSync createPortal createPortalSync',
    `ChainMap ChainOptions ChainSource ChainStart ComposeOptions Composed GeneratedFile PlacedMap Portal
    PortalSync Traced TracedStep`,
  ),
  '@truename/chain/sorcery': entry(
    'default load loadSync portal',
    'ApplyOptions ListItem ListOptions LoadOptions LoadedChain PrintableMap TracedPosition WriteOptions',
  ),
  '@truename/decode': entry(
    'createColumnConverter createDecoder',
    'ColumnConverter ColumnUnit Decoder DecoderOptions OriginalFrame OriginalFunction',
  ),
  '@truename/decode/compiled': entry(
    'compileIndex openIndex',
    'ByteSource CompileOptions MapIndex MapStamp OpenIndexOptions',
  ),
  '@truename/encode': entry(
    'FORMATS createEncoder encodeBuild encodeMap findFunctions',
    `CreateEncoderOptions EncodeBuildOptions EncodeOptions EncodedBuild EncodedFile EncodedMap Encoder
    EncoderOptions FindOptions Format FunctionRange`,
  ),
  '@truename/encode/pasta': entry(
    'FunctionDesc SourceMapDecoder encode parse',
    'EnrichedSourceMap FileType SourceMap',
  ),
  '@truename/stack': entry(
    `classifyFrame cleanFrames cleanStack createStackSplitter parseFrame parseStack printFrame printStack`,
    `AnyFrame CleanOptions Crash Engine EvalOrigin FrameClass FrameStyle LogPiece ParsedCause ParsedError
    ParsedFrame ParsedStack PrintOptions ResolvedCrash ResolvedFrame StackFrame StackLimits
    StackLocation StackSplitter`,
  ),
  '@truename/stack/code-frame': entry('printCodeFrame', 'CodeFrameOptions CodePlace ColorScheme'),
  '@truename/group': entry(
    'ALGORITHM_VERSION LEVELS createGrouper fingerprint mergeSummaries',
    'Fingerprint FingerprintOptions Group Grouper GrouperOptions Level Part Sample Summary',
  ),
  '@truename/group/report': entry('renderReport', 'ReportOptions'),
  '@truename/symbolicate': entry(
    'createCrashResolver createSymbolicator httpStore storedIndex',
    `CodeLocation Crash CrashResolver Encoder EncoderInput HttpStoreOptions IndexFile LoadMap
    LocationOptions MapLocation MapRequest MapStore Reason ResolvedCrash ResolvedFrame SourceAccess
    SourceMapRequest StoredIndex StoredMap Symbolicator SymbolicatorOptions TextOptions`,
  ),
  '@truename/symbolicate/disk': entry(
    'diskMap diskSources diskStore writeIndex',
    'DiskStoreOptions WriteIndexOptions WrittenIndex',
  ),
  '@truename/symbolicate/stores': entry(
    'openStores uploadBuild',
    'OpenStoresOptions OpenedStores PutOutcome UploadOptions UploadResult',
  ),
  '@truename/symbolicate/s3': entry('s3Store', 'S3StoreOptions'),
  '@truename/symbolicate/gcs': entry('gcsStore', 'GcsStoreOptions'),
  '@truename/profile': entry(
    'rewriteProfile rewriteProfileFile streamProfile',
    'ProfileFileOptions ProfileOptions',
  ),
  '@truename/profile/metro-symbolicate': entry(
    `SourceMetadataMapConsumer createContext getOriginalPositionFor main parseFileName symbolicate
    symbolicateAttribution symbolicateChromeTrace symbolicateProfilerMap unstable_createDirectoryContext`,
    `ContextOptionsInput ModuleIds OriginalPosition OriginalPositionDetails SourceNameNormalizer
    SymbolicationContext`,
  ),
  '@truename/server': entry('DEFAULT_KEYS startServer', 'AttributeKeys ForwardOptions Server ServerOptions'),
  '@truename/runtime': runtime,
  '@truename/runtime/full': runtime,
  '@truename/runtime/register': entry(''),
  '@truename/unplugin': entry('', 'FilePattern Options PathOptions'),
  '@truename/unplugin/vite': entry('default', 'Options'),
  '@truename/unplugin/rollup': entry('default', 'Options'),
  '@truename/unplugin/rolldown': entry('default', 'Options'),
  '@truename/unplugin/webpack': entry('default', 'Options'),
  '@truename/unplugin/rspack': entry('default', 'Options'),
  '@truename/unplugin/esbuild': entry('default', 'Options'),
  '@truename/unplugin/input-map-loader': entry('default', 'InputMapOptions'),
  '@truename/unplugin/source-paths-loader': entry(
    'codecs default moduleFilenameTemplate',
    'Codec ModuleFilenameInfo SourcePathsOptions',
  ),
};
