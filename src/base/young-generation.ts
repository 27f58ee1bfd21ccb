/**
 * Parsing shaders makes V8 double its young generation again and again, to 32 MB or more, which frames have no use for.
 * Call this only after start-up: once a flag has changed, V8 ignores the saved bytecode of Node's own modules.
 */
export function stopYoungGenerationGrowth(): void {
  process.getBuiltinModule('node:v8').setFlagsFromString('--semi-space-growth-factor=1');
}
