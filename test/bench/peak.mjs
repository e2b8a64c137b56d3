// Loaded ahead of a measured program, to write its peak memory in bytes to descriptor 3.
import { peakBytes } from '../e2e/peak.mjs';

const { writeSync } = process.getBuiltinModule('fs');

process.on('exit', () => writeSync(3, String(peakBytes())));
